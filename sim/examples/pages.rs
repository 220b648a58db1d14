//! Regenerates parts of the manual in the given folder: the generated part of each core's page, its waveforms, and the
//! table of registers.

use spacelink_sim::Core;
use spacelink_sim::internal::pages;
use std::fs;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let folder = std::path::PathBuf::from(std::env::args().nth(1).ok_or("give the folder of the pages")?);
    fs::create_dir_all(folder.join("waves"))?;
    for core in Core::all() {
        let (path, (part, pictures)) = (folder.join(format!("{}.md", core.name())), pages::page(core)?);
        let page = pages::renewed(&fs::read_to_string(&path)?, &part);
        fs::write(&path, page.ok_or(format!("{} needs two lines {}", path.display(), pages::MARKER))?)?;
        pictures.iter().try_for_each(|(path, picture)| fs::write(folder.join(path), picture))?;
    }
    let path = folder.join("tmtc_registers.md");
    let page = pages::registers(&fs::read_to_string(&path)?)?;
    Ok(fs::write(&path, page.ok_or(format!("{} needs two lines {}", path.display(), pages::MARKER))?)?)
}
