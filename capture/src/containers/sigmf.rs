//! Reads the description of a SigMF recording. A recording is two files: `NAME.sigmf-meta` describes the samples in
//! JSON, and `NAME.sigmf-data` holds them.

use crate::files::text::read_text;
use crate::formats::samples::{Encoding, Sample};
use anyhow::{Context, Result, ensure};
use serde_json::Value;
use std::path::{Path, PathBuf};

/// Parses a SigMF data type, such as `ci16_le`.
fn encoding(datatype: &str) -> Option<Encoding> {
    let (name, order) = datatype.split_once('_').unwrap_or((datatype, ""));
    let (field, sample) = name.split_at_checked(1).filter(|(field, _)| ["c", "r"].contains(field))?;
    let sample = match sample {
        "i8" => Sample::S8,
        "u8" => Sample::U8,
        "i16" => Sample::S16,
        "u16" => Sample::U16,
        "i32" => Sample::S32,
        "u32" => Sample::U32,
        "f32" => Sample::F32,
        "f64" => Sample::F64,
        _ => return None,
    };
    let has_order = ["le", "be"].contains(&order) || (order.is_empty() && sample.size() == 1);
    has_order.then_some(Encoding { sample, is_complex: field == "c", is_big_endian: order == "be" })
}

/// Returns the path of a recording's samples, and how they are stored. `path` is either file of the recording.
pub fn open(path: &Path) -> Result<(PathBuf, Encoding)> {
    let is_data = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("sigmf-data"));
    let description = if is_data { path.with_extension("sigmf-meta") } else { path.into() };
    let json: Value =
        serde_json::from_str(&read_text(&description)?).context("the SigMF description is not JSON")?;
    let global = &json["global"];
    let datatype = global["core:datatype"].as_str().context("the SigMF description has no core:datatype")?;
    let encoding = encoding(datatype).with_context(|| {
        format!("the SigMF data type `{datatype}` is unknown; allowed: c or r, then i8, u8, i16, u16, i32, u32, f32 or f64, then _le or _be")
    })?;
    let channels = global["core:num_channels"].as_u64().unwrap_or(1);
    ensure!(channels == 1, "the SigMF recording has {channels} channels; allowed: 1");
    let headers =
        json["captures"].as_array().into_iter().flatten().map(|capture| &capture["core:header_bytes"]);
    ensure!(
        headers.chain([&global["core:trailing_bytes"]]).all(|bytes| bytes.as_u64().unwrap_or(0) == 0),
        "the SigMF recording has header bytes or trailing bytes among its samples, which is unsupported"
    );
    let data = match global["core:dataset"].as_str().and_then(|name| Path::new(name).file_name()) {
        _ if is_data => path.into(),
        Some(name) => path.with_file_name(name),
        None => path.with_extension("sigmf-data"),
    };
    Ok((data, encoding))
}
