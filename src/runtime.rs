//! What a C library needs in place of std. A Rust program never gets this.

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    // No such symbol exists, so the library links only if nothing can reach this handler.
    #[cfg(feature = "prove-no-panic")]
    {
        unsafe extern "C" {
            safe fn a_panic_path_remains() -> !;
        }
        a_panic_path_remains()
    }
    #[cfg(not(feature = "prove-no-panic"))]
    loop {
        core::hint::spin_loop();
    }
}

// Without std nothing links the system's memcpy, nor on 32-bit ARM __aeabi_unwind_cpp_pr0.
#[cfg(target_os = "linux")]
#[link(name = "c")]
#[cfg_attr(target_arch = "arm", link(name = "gcc_s"))]
unsafe extern "C" {}

// The prebuilt core names this symbol. It is never called, and being hidden it is not exported.
#[cfg(target_os = "linux")]
core::arch::global_asm!(
    ".pushsection .text.rust_eh_personality,\"ax\"",
    ".weak rust_eh_personality",
    ".hidden rust_eh_personality",
    "rust_eh_personality:",
    ".long 0",
    ".popsection",
);
