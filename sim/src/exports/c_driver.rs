//! The C header and the C driver of a core that has registers.

use super::{LICENCE, origin};
use crate::Unit;
use spacelink_hdl::internal::{Access, BusRegister, Field, count_octets};

/// The C header of a core that has registers: a macro for each register and field, and the driver's declarations.
pub fn c_header(unit: &Unit) -> Option<String> {
    let (registers, top) = (&unit.interface().registers, unit.design.module_name());
    let prefix = top.to_uppercase();
    let mut text = format!(
        "/* The registers of {top}, as offsets in octets. Each has 32 bits. A field's macro is its mask.\n \
         * The declarations of the driver follow the registers.\n * {}\n * {LICENCE} */\n\
         #ifndef {prefix}_H\n#define {prefix}_H\n",
        origin(unit),
    );
    for register @ BusRegister { name, offset, meaning, access, .. } in registers {
        text +=
            &format!("\n/* {meaning} {}. */\n#define {prefix}_{name} 0x{offset:03X}u\n", access.in_words());
        if let Some(reset) = register.reset.filter(|&reset| reset != 0 || *access == Access::Write) {
            text += &format!("#define {prefix}_{name}_RESET 0x{reset:08X}u\n");
        }
        for field @ Field { name, low, width, meaning } in &register.fields {
            text += &format!("/* {meaning} */\n#define {prefix}_{name} 0x{:08X}u\n", field.mask());
            text.extend((*width > 1).then(|| format!("#define {prefix}_{name}_SHIFT {low}\n")));
        }
    }
    let (associations, words) = (unit.profile.tc.associations().len(), count_octets(&unit.profile.tc) / 4);
    text.extend((associations > 0).then(|| {
        format!(
            "\n/* The number of the uplink's security associations, and the number of words in each one's count. */\n\
             #define {prefix}_ASSOCIATIONS {associations}u\n#define {prefix}_COUNT_WORDS {words}u\n"
        )
    }));
    let on_bus: String = unit.profile.tm.bus_vcid().iter().map(|vcid| format!(" X({vcid})")).collect();
    text += &format!(
        "\n/* Applies the macro X to the identifier of each downlink channel that software feeds through the bus. */\n\
         #define {prefix}_BUS_CHANNELS(X){on_bus}\n\n{}\n#endif\n",
        include_str!("driver.h")
    );
    (!registers.is_empty()).then_some(text)
}

/// The C driver of a core that has registers. Its text is the same for every profile.
pub fn c_driver(unit: &Unit) -> Option<&'static str> {
    unit.interface().registers.first().map(|_| include_str!("driver.c"))
}
