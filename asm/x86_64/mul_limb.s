// out[0 .. n] = a[0 .. n] * b (sign = 0), or out + a * b (sign = 1), or out - a * b (sign = -1).
// Returns the limb carried or borrowed. With sign = 0, out may equal a.
// rdi = out, rsi = a, rdx = b, rcx = n. The carry chains bound it at one cycle a limb.
//
// The product forms on the ADCX chain and meets out on the ADOX chain. ADOX cannot subtract,
// so out - p is computed as not(not(out) + p).
.macro lw_limb j, high, below
    mulx \high, r8, qword ptr [rsi + 8 * \j]
    adcx r8, \below
    .if {sign} == 1
    adox r8, qword ptr [rdi + 8 * \j]
    .elseif {sign} == -1
    mov r10, qword ptr [rdi + 8 * \j]
    not r10
    adox r8, r10
    not r8
    .endif
    mov qword ptr [rdi + 8 * \j], r8
.endm
    mov r11, rcx
    shr r11, 2
    and ecx, 3
    xor eax, eax
    jrcxz 3f
2:
    lw_limb 0, r9, rax
    mov rax, r9
    lea rsi, [rsi + 8]
    lea rdi, [rdi + 8]
    lea ecx, [rcx - 1]
    jrcxz 3f
    jmp 2b
3:
    mov rcx, r11
    jmp 5f
    .p2align 4
4:
    lw_limb 0, r9, rax
    lw_limb 1, rax, r9
    lw_limb 2, r9, rax
    lw_limb 3, rax, r9
    lea rsi, [rsi + 32]
    lea rdi, [rdi + 32]
    lea rcx, [rcx - 1]
5:
    jrcxz 6f
    jmp 4b
6:
    adcx rax, rcx
    adox rax, rcx
    ret
.purgem lw_limb
