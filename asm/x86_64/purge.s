// Forgets `macros.s`, so that the next function in the same object file can include it again.
.purgem lw_save
.purgem lw_restore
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
