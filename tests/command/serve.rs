//! Tests `spacelink serve` on the loopback interface.

use crate::support::{command, output, run, text};
use crate::{expect, random_octets};
use std::io::{BufRead, BufReader, Read};
use std::net::{SocketAddr, UdpSocket};
use std::process::{Child, ChildStderr, Command};
use std::time::Duration;

const LINK: &str = "--interleave 1 --frame-length 40";
const PACKET: [u8; 8] = [0, 0x64, 0xC0, 0, 0, 1, 0xCA, 0xFE];

fn socket() -> UdpSocket {
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    socket.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
    socket
}

fn receive(socket: &UdpSocket) -> Vec<u8> {
    let mut buffer = [0; 2048];
    let length = socket.recv(&mut buffer).unwrap();
    buffer[..length].into()
}

struct Server {
    child: Child,
    messages: BufReader<ChildStderr>,
    ground: UdpSocket,
    /// The server's addresses: first the one for CLTUs, and then one for the packets of each downlink virtual channel.
    ports: Vec<SocketAddr>,
}

impl Server {
    fn start(flags: &str) -> Self {
        let ground = socket();
        let arguments = format!(
            "serve {LINK} --cltu-port 0 --frame-rate 400 --tm-to {} {flags}",
            ground.local_addr().unwrap()
        );
        let mut child = command(&arguments).spawn().unwrap();
        let mut messages = BufReader::new(child.stderr.take().unwrap());
        let greeting =
            (&mut messages).lines().map(Result::unwrap).find(|line| !line.starts_with("note:")).unwrap();
        let ports = greeting.trim().split("; ").filter_map(|part| part.split_once(" on ")?.1.parse().ok());
        let ports: Vec<SocketAddr> = ports.collect();
        assert!(
            !ports.is_empty() && ports.iter().all(|port| port.ip().to_string() == "127.0.0.1"),
            "{greeting}"
        );
        Self { child, messages, ground, ports }
    }

    fn command(&self, flags: &str, fdu: &[u8]) {
        let frame = text(&format!("tc frame --scid 27 {flags}"), hex::encode(fdu));
        self.ground.send_to(&output("tc encode --to bin", frame), self.ports[0]).unwrap();
    }

    /// Receives frames until one contains these octets, and returns that frame.
    fn frame_with(&self, octets: &[u8]) -> Vec<u8> {
        let mut frames = (0..20_000).map(|_| receive(&self.ground));
        frames.find(|frame| frame.windows(octets.len()).any(|window| window == octets)).unwrap()
    }

    fn stop(&mut self) -> String {
        assert!(Command::new("kill").arg(self.child.id().to_string()).status().unwrap().success());
        let mut summary = String::new();
        self.messages.read_to_string(&mut summary).unwrap();
        assert!(self.child.wait().unwrap().success(), "{summary}");
        summary
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.child.kill().and_then(|()| self.child.wait()).ok();
    }
}

#[test]
fn a_command_is_acknowledged_and_echoed_whatever_came_before_it() {
    for engine in ["model", "rtl"] {
        let mut server = Server::start(&format!("--engine {engine}"));
        for datagram in [vec![], vec![0xEB, 0x90, 0x55], random_octets(5000)] {
            server.ground.send_to(&datagram, server.ports[0]).unwrap();
        }
        server.command("--vcid 0", &PACKET);
        assert_eq!(server.frame_with(&PACKET)[36..], [1, 0, 0, 1], "{engine}");
        server.command("--vcid 0 --seq 1", b"no packet");
        assert_eq!(server.frame_with(b"\0\x08no packet")[6..8], [0, 100]);
        let summary = server.stop();
        assert!(
            summary.contains("5 CLTUs") && summary.contains("2 FDUs") && summary.contains("1 malformed"),
            "{summary}"
        );
    }
}

#[test]
fn flight_software_gets_fdus_and_sends_packets_on_each_channel() {
    let software = socket();
    let mut server =
        Server::start(&format!("--tm-vcid 3,5 --packet-port 0 --fdu-to {}", software.local_addr().unwrap()));
    server.command("--vcid 0", b"on");
    assert_eq!(receive(&software), b"on");
    for datagram in [&PACKET[..7], &[PACKET, PACKET].concat()] {
        software.send_to(datagram, server.ports[2]).unwrap();
    }
    assert_eq!(server.frame_with(&[PACKET, PACKET].concat())[1] >> 1 & 7, 5);
    assert!(
        server.stop().contains("2 packets\ndropped: 0 CLTUs and 0 packets for a full queue; 1 malformed")
    );
}

#[test]
fn a_flood_is_dropped_and_counted() {
    let mut server = Server::start("--packet-port 0 --frame-rate 1");
    let longest = [&[0, 1, 0xC0, 0, 0xEA, 0x59][..], &[0; 59_994]].concat();
    for _ in 0..12 {
        server.ground.send_to(&longest, server.ports[1]).unwrap();
        std::thread::sleep(Duration::from_millis(50));
    }
    let summary = server.stop();
    assert!(summary.contains("; 4 packets\n") && !summary.contains("and 0 packets for a full"), "{summary}");
}

#[test]
fn both_engines_send_the_cadus_that_tm_decode_reads() {
    let [model, rtl] = ["model", "rtl"].map(|engine| {
        let server = Server::start(&format!("--engine {engine} --send cadus --frames 5"));
        (0..5).flat_map(|_| receive(&server.ground)).collect::<Vec<u8>>()
    });
    assert_eq!(model[76..], rtl[76..]);
    assert_eq!(text(&format!("tm decode {LINK} --conv off --from bin"), rtl).lines().count(), 5);
}

#[test]
fn losses_and_errors_are_made_as_asked() {
    let mut server = Server::start("--loss 1 --tm-ber 1");
    server.command("--vcid 0", b"on");
    std::thread::sleep(Duration::from_millis(100));
    assert_eq!(receive(&server.ground)[..2], [!0x01, !0xBF]);
    assert!(server.stop().contains("1 CLTU, 1 lost on purpose, 0 bit errors; 0 FDUs"));
}

#[test]
fn addresses_that_cannot_work_are_refused() {
    let taken = socket();
    let to = format!("--tm-to {}", taken.local_addr().unwrap());
    expect(
        &run(&format!("serve {to} --cltu-port {}", taken.local_addr().unwrap().port()), ""),
        2,
        &["cannot listen on 127.0.0.1"],
    );
    expect(&run("serve --cltu-port 0 --tm-to 127.0.0.1:0", ""), 2, &["a port other than 0"]);
    expect(&run(&format!("serve {to} --cltu-port 0 --tm-vcid 1,2 --packet-port 65535"), ""), 2, &["2 ports"]);
}

#[test]
fn bare_frames_are_taken_with_receive_frames_and_get_a_hint_without() {
    let frames = output("tc frame --scid 27 --vcid 0 --to bin", format!("{}\n0102\n", hex::encode(PACKET)));
    let mut server = Server::start("--receive frames");
    server.ground.send_to(&frames, server.ports[0]).unwrap();
    server.frame_with(&PACKET);
    let summary = server.stop();
    assert!(
        summary.contains("2 TC frames") && summary.contains("2 FDUs") && !summary.contains("hint"),
        "{summary}"
    );
    let mut server = Server::start("");
    server.ground.send_to(&frames, server.ports[0]).unwrap();
    server.command("--vcid 0", &PACKET);
    server.frame_with(&PACKET);
    assert_eq!(server.stop().matches("give --receive frames").count(), 1);
}

#[test]
fn a_secured_spacecraft_echoes_only_authentic_commands_and_keeps_its_counts() {
    let (_folder, at) = crate::security::keys();
    let downlink = "--frame-length 60 --tm-security gcm --security-report on";
    for engine in ["model", "rtl"] {
        let uplink = "--security cmac --spi 1,2";
        let flags = format!(
            "{downlink} {uplink} --key-file {at}/a --tm-key-file {at}/b --count-file {at}/{engine} --engine \
             {engine}"
        );
        // The second run must refuse the first run's command, and must use new IVs.
        for (run, sent) in [[(1, 0xA1)].as_slice(), &[(1, 0xA2), (2, 0xA3)]].into_iter().enumerate() {
            let mut server = Server::start(&flags);
            server.command("--vcid 0 --type bd", &PACKET);
            for (count, octet) in sent {
                server.command(
                    &format!("--vcid 0 --type bd {uplink} --key-file 2={at}/a --security-count {count}"),
                    &[*octet],
                );
            }
            let secured =
                (0..20_000).map(|_| receive(&server.ground)).find(|frame| frame[1] & 0x0E == 0).unwrap();
            let read = format!("tm packets {downlink} --key-file {at}/b --count-file {at}/ground_{engine}");
            let echo = text(&read, hex::encode(secured));
            assert_eq!(echo, format!("0064c0000000{:02x}\n", sent.last().unwrap().1), "{engine}");
            // The report has the alarm from the clear frame, and the SPI and the count of the latest frame.
            server.frame_with(&[0xC8, 0, 2, 1 + run as u8]);
            assert!(server.stop().contains("1 FDU"));
        }
    }
}
