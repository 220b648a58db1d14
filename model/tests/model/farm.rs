use crate::farm_table::{Subject, WINDOWS, walk};
use crate::tc;
use spacelink_model::config::TcConfig;
use spacelink_model::tc::cop::{Clcw, Farm};
use spacelink_model::tc::{Frame, FrameType};

struct Model {
    config: TcConfig,
    farm: Farm,
    blocked: bool,
}

impl Subject for Model {
    fn reset(&mut self) {
        (self.farm, self.blocked) = (Farm::new(&self.config, 0), false);
    }
    fn receive(&mut self, frame: Frame) -> bool {
        let accepted = self.farm.receive(frame).is_ok();
        if !self.blocked {
            self.farm.take();
        }
        accepted
    }
    fn block(&mut self) {
        self.blocked = true;
        self.receive(Frame::new(FrameType::Bd, 0, 0, [1]));
    }
    fn release(&mut self) {
        self.farm.take();
    }
    fn clcw(&mut self) -> Clcw {
        self.farm.clcw()
    }
}

#[test]
fn every_cell_of_table_13() {
    let cells = WINDOWS.map(tc).map(|config| {
        walk(&config, &mut Model { farm: Farm::new(&config, 0), config: config.clone(), blocked: false })
    });
    // A window of 256 has no negative part and no lockout area.
    assert_eq!(cells, [29, 29, 29, 15]);
}

#[test]
fn a_type_bd_frame_overwrites_the_single_buffer_and_says_so() {
    let mut farm = Farm::new(&tc(""), 0);
    farm.receive(Frame::new(FrameType::Ad, 0, 0, [1])).unwrap();
    farm.receive(Frame::new(FrameType::Bd, 0, 0, [2])).unwrap();
    assert_eq!(farm.take().map(|arrival| (arrival.fdu, arrival.aborted)), Some((vec![2], true)));
    farm.receive(Frame::new(FrameType::Bd, 0, 0, [3])).unwrap();
    assert_eq!(farm.take().map(|arrival| (arrival.fdu, arrival.aborted)), Some((vec![3], false)));
}
