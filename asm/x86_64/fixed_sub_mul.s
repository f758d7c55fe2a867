// out[0 .. k] -= a[0 .. k] * b, unrolled; returns the limb borrowed. `mul_limb.s` explains the chains.
// rdi = out, rsi = a, rdx = b.
.macro lw_limb j, high, below
    .if \j < {k}
    mulx \high, r8, qword ptr [rsi + 8 * (\j)]
    adox r8, \below
    not r8
    adcx r8, qword ptr [rdi + 8 * (\j)]
    mov qword ptr [rdi + 8 * (\j)], r8
    .endif
.endm
    xor eax, eax
    xor ecx, ecx
    stc
    .irp j, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28
    lw_limb \j, r9, rax
    lw_limb \j+1, rax, r9
    .endr
    .if {k} & 1
    mov rax, r9
    .endif
    adox rax, rcx
    sbb rax, -1
    ret
.purgem lw_limb
