//! How the carriage looks: the mare, the cart, and their sprite. `land` decides where they are.

mod cart;
mod mare;
mod pose;
mod sprite;

pub use pose::CarriagePose;
pub use sprite::bake_carriage;
