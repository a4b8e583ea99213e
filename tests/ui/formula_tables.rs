use monk::tabulate;

static SQUARES: [u8; 20] = tabulate!(|i| i^2);
static FALLING: [i8; 200] = tabulate!(|i| -i);
static HALVES: [u8; 4] = tabulate!(|i| i / 2);
static NEARLY: [u8; 4] = tabulate!(|i| sqrt(i)^2);
static POLE: [f32; 9] = tabulate!(|i| 1 / (i - 7));
static ROOTS: [f64; 9] = tabulate!(|i| sqrt(2 - i));
static HUGE: [f32; 50] = tabulate!(|i| 10^i);
static PAST_THE_END: [u64; 65] = tabulate!(|i| 2^i);

fn main() {}
