// Prologues and epilogues, with their unwind information. `purge.s` forgets these macros again.
//
// A routine takes the platform's own calling convention, and finds its arguments in System V's
// registers after `lw_prologue`. Nothing else may move rsp: Windows can describe no other change.
//
// Most routines are called through a table, and the compiler adds no landing pad to a naked function,
// so each has its own for systems that track indirect branches. Elsewhere it does nothing.
    endbr64

.macro lw_push register
    push \register
    .if {coff}
    .seh_pushreg \register
    .else
    .cfi_adjust_cfa_offset 8
    .cfi_rel_offset \register, 0
    .endif
.endm

.macro lw_pop register
    pop \register
    .if {coff} == 0
    .cfi_adjust_cfa_offset -8
    .cfi_restore \register
    .endif
.endm

// Frees rbx, rbp and the k registers from r8 on, or none of them if k = 0, and reserves limbs at rsp.
.macro lw_prologue k=0, limbs=0, arguments=4
    .if {coff}
    .if \arguments > 4
    mov rax, qword ptr [rsp + 40]
    .endif
    lw_push rdi
    lw_push rsi
    .endif
    .if \k
    lw_push rbx
    lw_push rbp
    .endif
    .irp n, 12, 13, 14, 15
    .if \n < 8 + \k
    lw_push r\n
    .endif
    .endr
    .if \limbs
    sub rsp, 8 * (\limbs)
    .if {coff}
    .seh_stackalloc 8 * (\limbs)
    .else
    .cfi_adjust_cfa_offset 8 * (\limbs)
    .endif
    .endif
    .if {coff}
    .seh_endprologue
    mov rdi, rcx
    mov rsi, rdx
    mov rdx, r8
    mov rcx, r9
    .if \arguments > 4
    mov r8, rax
    .endif
    .endif
.endm

// Undoes `lw_prologue` and returns. Code that follows is still within the frame.
.macro lw_return k=0, limbs=0
    .if {coff} == 0
    .cfi_remember_state
    .endif
    .if \limbs
    add rsp, 8 * (\limbs)
    .if {coff} == 0
    .cfi_adjust_cfa_offset -8 * (\limbs)
    .endif
    .endif
    .irp n, 15, 14, 13, 12
    .if \n < 8 + \k
    lw_pop r\n
    .endif
    .endr
    .if \k
    lw_pop rbp
    lw_pop rbx
    .endif
    .if {coff}
    lw_pop rsi
    lw_pop rdi
    .endif
    ret
    .if {coff} == 0
    .cfi_restore_state
    .endif
.endm
