//! The frame error control field (FECF): the CRC-16 that ends a frame on either link.

/// X^16 + X^12 + X^5 + 1, preset to ones (ECSS-E-50-04 6.2.4.2).
pub const FECF: crc::Algorithm<u16> = crc::CRC_16_IBM_3740;

static CRC: crc::Crc<u16, crc::Table<16>> = crc::Crc::<u16, crc::Table<16>>::new(&FECF);

/// The frame error control field that follows `octets`.
pub fn fecf(octets: &[u8]) -> [u8; 2] {
    CRC.checksum(octets).to_be_bytes()
}

/// Whether a frame ends with a correct FECF. Telemetry and telecommand frames use the same CRC.
pub fn has_fecf(frame: &[u8]) -> bool {
    frame.split_last_chunk().is_some_and(|(rest, field)| !rest.is_empty() && fecf(rest) == *field)
}
