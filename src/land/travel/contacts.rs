//! The four places along its length where the carriage touches the ground.

/// One value, such as a position, for each place where the carriage touches the ground.
#[derive(Clone, Copy, Debug)]
pub struct Contacts<T> {
    /// Between the mare's front hooves.
    pub fore_hooves: T,
    /// Between her back hooves.
    pub hind_hooves: T,
    /// Between the cart's front wheels.
    pub front_axle: T,
    /// Between its back wheels.
    pub rear_axle: T,
}

/// How far each contact is behind the mare's nose, in tiles.
pub const DISTANCES_BEHIND_NOSE: Contacts<f32> = Contacts {
    fore_hooves: 0.05,
    hind_hooves: 0.125,
    front_axle: 0.215,
    rear_axle: 0.32,
};

impl<T> Contacts<T> {
    /// Converts each of the four values.
    pub fn map<U>(self, convert: impl Fn(T) -> U) -> Contacts<U> {
        Contacts {
            fore_hooves: convert(self.fore_hooves),
            hind_hooves: convert(self.hind_hooves),
            front_axle: convert(self.front_axle),
            rear_axle: convert(self.rear_axle),
        }
    }

    /// The four values, from front to back.
    pub fn into_array(self) -> [T; 4] {
        [
            self.fore_hooves,
            self.hind_hooves,
            self.front_axle,
            self.rear_axle,
        ]
    }
}
