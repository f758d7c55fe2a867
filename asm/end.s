// Closes the unwind information that `begin.s` opened.
.if {coff}
.seh_endproc
.else
.cfi_endproc
.endif
