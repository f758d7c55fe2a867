// Opens every routine, on both architectures: `this` is its symbol.
//
// Before Rust 1.94, a naked function that one codegen unit uses gets a local symbol, and the link
// fails if LTO then moves a caller to another unit (rust-lang/rust#148307). So it is made global.
.globl {this}
.if {coff}
.seh_proc {this}
.else
.cfi_startproc
.endif
