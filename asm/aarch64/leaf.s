// No routine touches the stack or the link register, so there is no prologue to describe.
.if {coff}
.seh_endprologue
.endif
