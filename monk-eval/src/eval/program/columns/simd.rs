//! Picks the instruction set while running.

#![allow(unsafe_code)]

/// Runs `work`, compiled for AVX2 if the processor has that. `work` must be inlined to gain from it.
///
/// Results do not depend on the choice: Rust never fuses a multiplication with an addition.
#[inline]
pub(super) fn with_widest_vectors<R>(work: impl FnOnce() -> R) -> R {
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    if std::is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn with_avx2<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        // SAFETY: the processor has AVX2, which is all that `with_avx2` asks.
        return unsafe { with_avx2(work) };
    }
    work()
}
