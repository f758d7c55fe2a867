// Prologues and epilogues, with their unwind information. `purge.s` forgets these macros again.
// No routine touches x18, x29 or x30, which platforms reserve.

.macro lw_save_pair first, second, offset
    stp \first, \second, [sp, #(\offset)]
    .if {coff}
    .seh_save_regp \first, \offset
    .endif
.endm

.macro lw_describe_pair first, second, offset
    .if {coff} == 0
    .cfi_rel_offset \first, \offset
    .cfi_rel_offset \second, \offset + 8
    .endif
.endm

.macro lw_restore_pair first, second, offset
    ldp \first, \second, [sp, #(\offset)]
    .if {coff}
    .seh_save_regp \first, \offset
    .endif
.endm

// Applies a macro to each pair that holds one of the k registers from x19 on, above the limbs at sp.
.macro lw_each_pair name, k, limbs
    .if \k > 0
    \name x19, x20, (8*(\limbs))
    .endif
    .if \k > 2
    \name x21, x22, (8*(\limbs)+16)
    .endif
    .if \k > 4
    \name x23, x24, (8*(\limbs)+32)
    .endif
    .if \k > 6
    \name x25, x26, (8*(\limbs)+48)
    .endif
.endm

// Frees the k registers from x19 on, and reserves an even number of limbs at sp. Most routines are
// called through a table, so each starts with BTI C, which older cores ignore.
.macro lw_prologue k=0, limbs=0
    hint #34
    .if {coff}
    .seh_nop
    .endif
    .if \k
    sub sp, sp, #(8*(\limbs)+16*((\k+1)/2))
    .if {coff}
    .seh_stackalloc (8*(\limbs)+16*((\k+1)/2))
    .else
    .cfi_def_cfa_offset (8*(\limbs)+16*((\k+1)/2))
    .endif
    lw_each_pair lw_save_pair, \k, \limbs
    lw_each_pair lw_describe_pair, \k, \limbs
    .endif
    .if {coff}
    .seh_endprologue
    .endif
.endm

// Undoes `lw_prologue` and returns. It ends the routine.
.macro lw_return k=0, limbs=0
    .if \k
    .if {coff}
    .seh_startepilogue
    .endif
    lw_each_pair lw_restore_pair, \k, \limbs
    add sp, sp, #(8*(\limbs)+16*((\k+1)/2))
    .if {coff}
    .seh_stackalloc (8*(\limbs)+16*((\k+1)/2))
    .seh_endepilogue
    .else
    .cfi_def_cfa_offset 0
    .irp n, 19, 20, 21, 22, 23, 24, 25, 26
    .cfi_restore x\n
    .endr
    .endif
    .endif
    ret
.endm
