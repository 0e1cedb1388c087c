//! What the stream tests are made with. Nothing here is a test.

pub mod calls;
pub mod cases;
pub mod differentiation;
pub mod encoder;
pub mod guarded;
pub mod oracle;
pub mod setup;
