//! How the carriage looks: the mare, the cart, its riders, and their sprite. `land` decides where
//! they are.

mod cart;
mod mare;
mod pose;
mod riders;
mod sprite;

pub use pose::CarriagePose;
pub use riders::Riders;
pub use sprite::bake_carriage;
