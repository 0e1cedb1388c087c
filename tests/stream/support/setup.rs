//! A stream's configuration as plain data, and the calls that make it, in Rust and in C.

use gascv::Component::{self, *};
use gascv::ffi::*;
use gascv::{Basis, ComponentData, Error, MAX_RECORD_SIZE, ReadingUnit, Stream, WaterReading};

/// A component with a share or a fixed mole fraction, and the standard uncertainty of that.
pub type Portion = (Component, f64, f64);

#[derive(Clone, Debug, PartialEq)]
pub enum Channel {
    Single(Component),
    Group(Vec<Portion>),
    Water(WaterReading),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Closure {
    AsGiven,
    Normalised(f64, f64),
    ByDifference(Component, f64, f64),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    pub basis: Basis,
    pub unit: ReadingUnit,
    pub channels: Vec<Channel>,
    pub fixed: Vec<Portion>,
    pub closure: Closure,
    pub saturated: bool,
    pub own: Vec<(Component, ComponentData)>,
    pub spectator_water: bool,
    pub spectator_h2s: bool,
}

/// One call on a stream.
#[derive(Clone, Debug)]
pub enum Setting {
    Add(Channel),
    Fix(Component, f64, f64),
    Normalise(f64, f64),
    ByDifference(Component, f64, f64),
    Saturate,
    Own(Component, ComponentData),
    SpectatorWater,
    SpectatorH2s,
}

/// Plausible data for a laboratory's C6+.
pub const LABORATORY_DATA: ComponentData = ComponentData {
    molar_mass: 92.5,
    summation_factor: 0.33,
    gross_cv_molar: 4490.0,
    net_cv_molar: 4160.0,
    u_molar_mass: 1.5,
    u_summation_factor: 0.02,
    u_gross_cv_molar: 70.0,
    u_net_cv_molar: 65.0,
};

impl Setup {
    /// Dry gas at 15/15 °C, as given, with a channel for each of these components.
    pub fn reading(unit: ReadingUnit, components: &[Component]) -> Self {
        Self {
            basis: Basis::STANDARD,
            unit,
            channels: components.iter().copied().map(Channel::Single).collect(),
            fixed: vec![],
            closure: Closure::AsGiven,
            saturated: false,
            own: vec![],
            spectator_water: false,
            spectator_h2s: false,
        }
    }

    /// Every list at its capacity.
    pub fn full() -> Self {
        let (measured, fixed) = Component::ALL.split_at(36);
        let group = |members: &[Component]| Channel::Group(members.iter().map(|&c| (c, 0.05, 0.001)).collect());
        let mut setup = Self::reading(ReadingUnit::MassPercent, &[&[Methane; 24], measured].concat());
        setup.channels.extend([0, 5, 10, 16].map(|start| group(&measured[start..start + 20])));
        setup.fixed = fixed.iter().map(|&component| (component, 1e-4, 1e-5)).collect();
        setup.own = measured[12..].iter().map(|&component| (component, LABORATORY_DATA)).collect();
        Self { closure: Closure::Normalised(90.0, 110.0), ..setup }
    }

    pub fn by_mass(&self) -> bool {
        matches!(self.unit, ReadingUnit::MassFraction | ReadingUnit::MassPercent)
    }

    pub fn whole(&self) -> f64 {
        if matches!(self.unit, ReadingUnit::MolePercent | ReadingUnit::MassPercent) { 100.0 } else { 1.0 }
    }

    pub fn is_spectator(&self, component: Component) -> bool {
        (component == Water && self.spectator_water) || (component == HydrogenSulfide && self.spectator_h2s)
    }

    pub fn has_only_tabulated_data(&self) -> bool {
        self.own.is_empty() && !self.spectator_water && !self.spectator_h2s
    }

    pub fn settings(&self) -> Vec<Setting> {
        let mut settings: Vec<_> = self.channels.iter().cloned().map(Setting::Add).collect();
        settings.extend(self.fixed.iter().map(|&(component, x, u)| Setting::Fix(component, x, u)));
        settings.extend(self.own.iter().map(|&(component, data)| Setting::Own(component, data)));
        settings.extend(match self.closure {
            Closure::AsGiven => None,
            Closure::Normalised(min, max) => Some(Setting::Normalise(min, max)),
            Closure::ByDifference(rest, min, max) => Some(Setting::ByDifference(rest, min, max)),
        });
        settings.extend(self.saturated.then_some(Setting::Saturate));
        settings.extend(self.spectator_water.then_some(Setting::SpectatorWater));
        settings.extend(self.spectator_h2s.then_some(Setting::SpectatorH2s));
        settings
    }

    pub fn stream(&self) -> Stream {
        self.stream_from(&self.settings())
    }

    /// With this basis and unit, but these settings.
    pub fn stream_from(&self, settings: &[Setting]) -> Stream {
        let mut stream = Stream::new(&self.basis, self.unit);
        for setting in settings {
            setting.make(&mut stream).unwrap_or_else(|error| panic!("{setting:?} in {self:?}: {error}"));
        }
        stream
    }

    /// The same through the C interface.
    pub fn block(&self) -> gascv_stream {
        let mut block = gascv_stream { opaque: [f64::NAN; 512] };
        // SAFETY: both pointers come from references.
        let status =
            unsafe { gascv_stream_init(&mut block, GASCV_STREAM_SIZE, &(&self.basis).into(), self.unit as i32) };
        assert_eq!(status, GASCV_OK);
        for setting in self.settings() {
            assert_eq!(setting.make_in_c(&mut block), GASCV_OK, "{setting:?}");
        }
        block
    }
}

impl Setting {
    pub fn make(&self, stream: &mut Stream) -> Result<(), Error> {
        match *self {
            Self::Add(Channel::Single(component)) => stream.add_channel(component),
            Self::Add(Channel::Group(ref members)) => stream.add_group_with_uncertainty(members),
            Self::Add(Channel::Water(kind)) => stream.add_water_channel(kind),
            Self::Fix(component, x, u) => stream.fix_component(component, x, u),
            Self::Normalise(min, max) => stream.normalise(min, max),
            Self::ByDifference(rest, min, max) => stream.by_difference(rest, min, max),
            Self::Saturate => stream.saturate(),
            Self::Own(component, ref data) => stream.set_component_data(component, data),
            Self::SpectatorWater => stream.spectator_water(),
            Self::SpectatorH2s => stream.non_combustible_h2s(),
        }
    }

    pub fn make_in_c(&self, block: &mut gascv_stream) -> i32 {
        // SAFETY: every pointer comes from a reference, or from a vector of the stated length.
        unsafe {
            match *self {
                Self::Add(Channel::Single(component)) => gascv_stream_add_channel(block, component as i32),
                Self::Add(Channel::Group(ref members)) => {
                    let slots: Vec<_> = members.iter().map(|member| member.0 as i32).collect();
                    let (shares, u): (Vec<_>, Vec<_>) = members.iter().map(|member| (member.1, member.2)).unzip();
                    let n = slots.len() as i32;
                    gascv_stream_add_group_with_uncertainty(block, slots.as_ptr(), shares.as_ptr(), u.as_ptr(), n)
                }
                Self::Add(Channel::Water(kind)) => gascv_stream_add_water_channel(block, kind as i32),
                Self::Fix(component, x, u) => gascv_stream_fix_component(block, component as i32, x, u),
                Self::Normalise(min, max) => gascv_stream_normalise(block, min, max),
                Self::ByDifference(rest, min, max) => gascv_stream_by_difference(block, rest as i32, min, max),
                Self::Saturate => gascv_stream_saturate(block),
                Self::Own(component, ref data) => {
                    gascv_stream_set_component_data(block, component as i32, data_fields(data).as_ptr().cast())
                }
                Self::SpectatorWater => gascv_stream_spectator_water(block),
                Self::SpectatorH2s => gascv_stream_non_combustible_h2s(block),
            }
        }
    }
}

/// In the order of `gascv_data` and of the record.
pub fn data_fields(data: &ComponentData) -> [f64; 8] {
    [
        data.molar_mass,
        data.summation_factor,
        data.gross_cv_molar,
        data.net_cv_molar,
        data.u_molar_mass,
        data.u_summation_factor,
        data.u_gross_cv_molar,
        data.u_net_cv_molar,
    ]
}

pub fn record_of(stream: &Stream) -> Vec<u8> {
    let mut bytes = vec![0; MAX_RECORD_SIZE];
    let length = stream.save(&mut bytes).unwrap();
    bytes.truncate(length);
    bytes
}

pub fn bytes_of(numbers: &[f64]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_ne_bytes()).collect()
}
