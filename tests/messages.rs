//! What the compiler says of each mistake, and what the manual says that it says.

mod messages {
    mod compile;
    mod manual;
}
