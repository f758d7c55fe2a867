// Forgets `frame.s` and `macros.s`, so that the next function in the object file can include them again.
.purgem lw_push
.purgem lw_pop
.purgem lw_prologue
.purgem lw_return
.purgem lw_clear_window
.purgem lw_read_window
.purgem lw_store_window
.purgem lw_step
.purgem lw_row_body
.purgem lw_row
.purgem lw_rows
.purgem lw_triangle
.purgem lw_diagonal
.purgem lw_fixed_product
.purgem lw_fixed_square
.purgem lw_montgomery_rows
