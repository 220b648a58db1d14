// spacelink_tmtc: the tmtc core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// The spacecraft's end of both links, from the radio's pins to the processor's bus.
// It implements ECSS-E-50-04 clauses 5 to 8 and CCSDS 231.0-B-3 5.3 for the uplink; CCSDS 132.0-B-3 4.1 and 4.2, CCSDS
// 732.0-B-4 4.1 and ESA PSS-04-103 sections 3 to 6 for the downlink; and ESA PSS-04-151 section 9 for the command
// pulses.
//
// Configuration:
//   --code bch
//   --mode sec
//   --start-errors 1
//   --randomizer on
//   --tail 1995
//   --max-cltu-length 4698
//   --codeword-bits 64
//   --filler-check off
//   --scid 27
//   --vcid 0
//   --window 10
//   --positive-window 5
//   --fecf on
//   --max-frame-length 1024
//   --frames-per-cltu one
//   --segments off
//   --pac on
//   --maps all
//   --channel none
//   --inputs 2
//   --input-timeout 16777216
//   --input-nrz l
//   --fdu-port stream
//   --pulse-outputs 0
//   --rs 223
//   --interleave 5
//   --frame-length 1115
//   --basis dual
//   --randomizer 255
//   --conv 1/2
//   --convention ccsds
//   --nrz l
//   --marker 1ACFFC1D
//   --tm-fecf off
//   --framing tm
//   --tm-scid uplink
//   --tm-vcid 0
//   --idle-vcid 7
//   --ocf on
//   --flush-frames 2
//   --divider 10
//   --split-phase off
//   --symbol-clock divider
//   --bus-vcid none
//   --priority none
//   --cross-strap off
//   --tmr off
//   --scid-port off
//
// The modules follow in top-down order, and the register and memory modules come last. All state is in those last
// modules; every other module is combinational logic around them. A register x is an instance u_x, with the value x_q
// and the next value x_d. An upset is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// The spacecraft's end of both links, from the radio's pins to the processor's bus.
//
// The uplink consists of the receivers, the decoder and the optional command pulse unit. The downlink consists of the
// framer, the block encoder and the modulator. The decoder's status reports, the CLCWs, go to the framer, which sends
// them to the ground.
//
// Nothing that software writes has any effect on which commands are accepted, except that it supplies the keys of any
// security associations after the first.
module spacelink_tmtc (
    // The only clock.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF m_axis:s0_axis:s_axil, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    // The reset: synchronous and active low. One cycle is enough.
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,
    // The symbol clock of each receiver, with receiver 0 in the lowest bit. Its frequency may be up to an eighth of
    // that of `aclk`, and its high and low phases must each last at least two periods of `aclk`. Asynchronous.
    (* X_INTERFACE_IGNORE = "true" *)
    input wire [1:0] tc_clk,
    // The symbol of each receiver, sampled at the rising edge of its `tc_clk`: one bit, or for LDPC a signed octet.
    // Asynchronous.
    input wire [1:0] tc_data,
    // One bit per receiver: high while the receiver has bit lock. While the bit is low, that receiver's `tc_clk` is
    // ignored. Asynchronous.
    input wire [1:0] tc_active,
    // One bit per receiver: high while the receiver has a carrier. It is only reported, in the CLCW and the register
    // RECEIVERS. Asynchronous.
    input wire [1:0] rf_available,
    // Each accepted frame data unit (FDU). A segment keeps its header.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire [7:0] m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
    input wire m_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
    output wire m_axis_tlast,
    // The FDU's virtual channel.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TID" *)
    output wire [5:0] m_axis_tid,
    // The FDU's MAP identifier, or 0 on a channel without segments.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDEST" *)
    output wire [5:0] m_axis_tdest,
    // High for the whole FDU if this virtual channel lost an FDU since its previous one.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TUSER" *)
    output wire m_axis_tuser,
    // Space packets. The number in a port's name is the index of its virtual channel in `tm-vcid`.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s0_axis TDATA" *)
    input wire [7:0] s0_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s0_axis TVALID" *)
    input wire s0_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s0_axis TREADY" *)
    output wire s0_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s0_axis TLAST" *)
    input wire s0_axis_tlast,
    // The downlink's symbol clock. It starts with the first frame, and never pauses unless `tm_clk_in` does.
    (* X_INTERFACE_IGNORE = "true" *)
    output wire tm_clk,
    // The downlink's channel symbol. It changes as `tm_clk` falls.
    output wire tm_data,
    // High for one cycle for each frame that TIME_PERIOD selects. It rises at the edge of `aclk` at which `tm_data`
    // takes the first symbol of the frame's sync marker.
    output wire time_strobe,
    // AXI4-Lite: the byte address of a write. With all the `s_axil` inputs tied to 0, the core works as its profile
    // says.
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil AWADDR" *)
    (* X_INTERFACE_PARAMETER = "PROTOCOL AXI4LITE" *)
    input wire [8:0] s_axil_awaddr,
    // The write address is valid.
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil AWVALID" *)
    input wire s_axil_awvalid,
    // The core takes the write address. It waits until the write data is valid too.
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil AWREADY" *)
    output wire s_axil_awready,
    // The write data.
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WDATA" *)
    input wire [31:0] s_axil_wdata,
    // One bit for each byte of the write data: high if that byte is to be written.
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WSTRB" *)
    input wire [3:0] s_axil_wstrb,
    // The write data is valid.
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WVALID" *)
    input wire s_axil_wvalid,
    // The core takes the write data, in the same clock as the address.
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WREADY" *)
    output wire s_axil_wready,
    // The write response, which is always OKAY (0).
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil BRESP" *)
    output wire [1:0] s_axil_bresp,
    // The write response is valid.
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil BVALID" *)
    output wire s_axil_bvalid,
    // The master takes the write response.
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil BREADY" *)
    input wire s_axil_bready,
    // The byte address of a read.
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil ARADDR" *)
    input wire [8:0] s_axil_araddr,
    // The read address is valid.
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil ARVALID" *)
    input wire s_axil_arvalid,
    // The core takes the read address.
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil ARREADY" *)
    output wire s_axil_arready,
    // The read data. An address with no register reads as 0.
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RDATA" *)
    output wire [31:0] s_axil_rdata,
    // The read response, which is always OKAY (0).
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RRESP" *)
    output wire [1:0] s_axil_rresp,
    // The read data is valid.
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RVALID" *)
    output wire s_axil_rvalid,
    // The master takes the read data.
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RREADY" *)
    input wire s_axil_rready,
    // The interrupt: high while an enabled cause is pending.
    (* X_INTERFACE_INFO = "xilinx.com:signal:interrupt:1.0 irq INTERRUPT" *)
    (* X_INTERFACE_PARAMETER = "SENSITIVITY LEVEL_HIGH" *)
    output wire irq,
    // The CLCW of each uplink channel, with the status field that software has written. The port has 32 bits for each
    // channel, with the first channel of `vcid` in the lowest bits.
    output wire [31:0] clcw
);
    // The virtual channel identifier of each channel. The channels are numbered from 0, in the order of the option
    // `vcid`.
    localparam [5:0] CHANNEL_0 = 6'd0;

    // Ports of u_receivers.
    wire receivers_octet_valid;
    wire [7:0] receivers_octet;
    wire receivers_is_last;
    wire [1:0] receivers_locked;
    wire [1:0] receivers_carriers;
    wire [1:0] receivers_decoding;
    wire [1:0] receivers_suspects;
    wire [1:0] receivers_holder;
    wire [3:0] receivers_frame_events;
    wire receivers_cltu_end;
    wire [2:0] receivers_end_reason;
    wire receivers_corrected;
    wire receivers_times_out;
    // Ports of u_decoder.
    wire decoder_channel_active;
    wire decoder_rf_available;
    wire [31:0] decoder_clcw;
    wire decoder_frame_done;
    wire [3:0] decoder_verdict;
    wire [5:0] decoder_frame_vcid;
    wire decoder_overwritten;
    // Ports of u_framer.
    wire [7:0] framer_m_axis_tdata;
    wire framer_m_axis_tvalid;
    wire framer_m_axis_tlast;
    wire framer_packet_error;
    wire framer_frame_sent;
    wire framer_carries_packets;
    wire framer_is_timed;
    // Ports of u_encoder.
    wire encoder_s_axis_tready;
    wire encoder_m_axis_tdata;
    wire encoder_m_axis_tvalid;
    wire encoder_m_axis_tlast;
    // Ports of u_modulator.
    wire modulator_s_axis_tready;
    wire modulator_strobe_follows;
    wire modulator_frame_begins;
    // The ports of the block that holds the control and status registers.
    wire [31:0] registers_receiver_state;
    wire registers_abort_packet;
    wire [23:0] registers_wanted_divider;
    wire [3:0] registers_wanted_coding;
    wire registers_apply;
    wire [7:0] registers_time_mask;
    wire [1:0] registers_enabled;
    wire [2:0] registers_status_field;
    // Ports of u_events.
    wire [15:0] events_counted;
    wire [10:0] events_causes;

    assign decoder_channel_active = |receivers_locked;
    assign decoder_rf_available = |receivers_carriers;
    assign clcw = decoder_clcw | {3'd0, registers_status_field, 26'd0};
    assign registers_receiver_state = {
        |receivers_decoding,  // [31]
        5'd0,  // [30:26]
        receivers_holder,  // [25:24]
        6'd0,  // [23:18]
        receivers_suspects,  // [17:16]
        6'd0,  // [15:10]
        receivers_carriers,  // [9:8]
        6'd0,  // [7:2]
        receivers_locked  // [1:0]
    };
    assign m_axis_tid = CHANNEL_0;
    assign m_axis_tdest = 6'd0;
    assign s_axil_bresp = 2'd0;
    assign s_axil_rresp = 2'd0;

    // Gives each input its own receiver, frame check and frame queue, and merges the complete frames into one stream.
    spacelink_tmtc_receivers u_receivers (
        .aclk(aclk),
        .aresetn(aresetn),
        .clock_pins(tc_clk),
        .data_pins(tc_data),
        .lock_pins(tc_active),
        .carrier_pins(rf_available),
        .enabled(registers_enabled),
        .octet_valid(receivers_octet_valid),
        .octet(receivers_octet),
        .is_last(receivers_is_last),
        .locked(receivers_locked),
        .carriers(receivers_carriers),
        .decoding(receivers_decoding),
        .suspects(receivers_suspects),
        .holder(receivers_holder),
        .frame_events(receivers_frame_events),
        .cltu_end(receivers_cltu_end),
        .end_reason(receivers_end_reason),
        .corrected(receivers_corrected),
        .times_out(receivers_times_out)
    );

    // The frame checker validates the frames in the data that a receiver has decoded, while the buffer stores them.
    // When a frame has passed the checker, FARM-1 and any segment check decide whether the buffer keeps its data field
    // as a frame data unit (FDU) (ECSS-E-50-04 6.1.2).
    spacelink_tmtc_tc_decoder u_decoder (
        .aclk(aclk),
        .aresetn(aresetn),
        .channel_active(decoder_channel_active),
        .rf_available(decoder_rf_available),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast),
        .m_axis_tuser(m_axis_tuser),
        .clcw(decoder_clcw),
        .frame_done(decoder_frame_done),
        .verdict(decoder_verdict),
        .frame_vcid(decoder_frame_vcid),
        .overwritten(decoder_overwritten),
        .octet_valid(receivers_octet_valid),
        .octet(receivers_octet),
        .is_last(receivers_is_last)
    );

    // Sends transfer frames back to back (CCSDS 132.0-B-3 4.1, 732.0-B-4 4.1). Each is a complete frame of one of the
    // virtual channels or, if no channel has one, an idle frame.
    spacelink_tmtc_framer u_framer (
        .aclk(aclk),
        .aresetn(aresetn),
        .s0_axis_tdata(s0_axis_tdata),
        .s0_axis_tvalid(s0_axis_tvalid),
        .s0_axis_tready(s0_axis_tready),
        .s0_axis_tlast(s0_axis_tlast),
        .clcw(clcw),
        .m_axis_tdata(framer_m_axis_tdata),
        .m_axis_tvalid(framer_m_axis_tvalid),
        .m_axis_tready(encoder_s_axis_tready),
        .m_axis_tlast(framer_m_axis_tlast),
        .packet_error(framer_packet_error),
        .frame_sent(framer_frame_sent),
        .carries_packets(framer_carries_packets),
        .time_mask(registers_time_mask),
        .is_timed(framer_is_timed),
        .abandon(registers_abort_packet)
    );

    // Appends the Reed-Solomon check symbols to each frame, and gives the codeblock a bit at a time.
    spacelink_tmtc_rs_encoder u_encoder (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(framer_m_axis_tdata),
        .s_axis_tvalid(framer_m_axis_tvalid),
        .s_axis_tready(encoder_s_axis_tready),
        .s_axis_tlast(framer_m_axis_tlast),
        .m_axis_tdata(encoder_m_axis_tdata),
        .m_axis_tvalid(encoder_m_axis_tvalid),
        .m_axis_tready(modulator_s_axis_tready),
        .m_axis_tlast(encoder_m_axis_tlast)
    );

    // Sends one symbol in each period of the symbol clock. The data passes through the randomizer, the sync marker,
    // NRZ-M, the convolutional code and split-phase, in that order (ESA PSS-04-103 3.2, CCSDS 401.0-B).
    spacelink_tmtc_modulator u_modulator (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(encoder_m_axis_tdata),
        .s_axis_tvalid(encoder_m_axis_tvalid),
        .s_axis_tready(modulator_s_axis_tready),
        .s_axis_tlast(encoder_m_axis_tlast),
        .wanted_divider(registers_wanted_divider),
        .wanted_coding(registers_wanted_coding),
        .apply(registers_apply),
        .is_timed(framer_is_timed),
        .clock_pin(tm_clk),
        .data_pin(tm_data),
        .strobe_pin(time_strobe),
        .strobe_follows(modulator_strobe_follows),
        .frame_begins(modulator_frame_begins)
    );

    // The control and status registers, the event counters and the interrupt. No other part of the core ever waits for
    // the bus.
    spacelink_tmtc_registers u_registers (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axil_awaddr(s_axil_awaddr),
        .s_axil_awvalid(s_axil_awvalid),
        .s_axil_awready(s_axil_awready),
        .s_axil_wdata(s_axil_wdata),
        .s_axil_wstrb(s_axil_wstrb),
        .s_axil_wvalid(s_axil_wvalid),
        .s_axil_wready(s_axil_wready),
        .s_axil_bvalid(s_axil_bvalid),
        .s_axil_bready(s_axil_bready),
        .s_axil_araddr(s_axil_araddr),
        .s_axil_arvalid(s_axil_arvalid),
        .s_axil_arready(s_axil_arready),
        .s_axil_rdata(s_axil_rdata),
        .s_axil_rvalid(s_axil_rvalid),
        .s_axil_rready(s_axil_rready),
        .receiver_state(registers_receiver_state),
        .clcw(clcw),
        .frame_done(decoder_frame_done),
        .verdict(decoder_verdict),
        .frame_vcid(decoder_frame_vcid),
        .events(events_counted),
        .receiver_events(receivers_frame_events),
        .causes(events_causes),
        .strobe_follows(modulator_strobe_follows),
        .abort_packet(registers_abort_packet),
        .wanted_divider(registers_wanted_divider),
        .wanted_coding(registers_wanted_coding),
        .apply(registers_apply),
        .time_mask(registers_time_mask),
        .enabled(registers_enabled),
        .status_field(registers_status_field),
        .irq(irq)
    );

    // Sorts the status signals of the core's parts into the events that are counted, and the causes of interrupts.
    spacelink_tmtc_events u_events (
        .cltu_end(receivers_cltu_end),
        .end_reason(receivers_end_reason),
        .corrected(receivers_corrected),
        .times_out(receivers_times_out),
        .frame_done(decoder_frame_done),
        .verdict(decoder_verdict),
        .overwritten(decoder_overwritten),
        .packet_error(framer_packet_error),
        .frame_sent(framer_frame_sent),
        .carries_packets(framer_carries_packets),
        .frame_begins(modulator_frame_begins),
        .time_strobe(time_strobe),
        .counted(events_counted),
        .causes(events_causes)
    );
endmodule

// Gives each input its own receiver, frame check and frame queue, and merges the complete frames into one stream.
//
// When several receivers hear one transmission, each gives a copy of the frame, and only one copy is passed on. A good
// frame (one that has passed its receiver's check) therefore waits until no receiver can still give a copy of it. The
// longest wait is a little more than the maximum skew between receivers.
//
// The wait is counted in ticks. A tick is a few symbol times at the symbol rate of the latest good frame, and is
// generated from the system clock. So the wait ends even if every receiver's clock stops, and the clock of a faulty
// receiver cannot disturb it.
module spacelink_tmtc_receivers (
    input wire aclk,
    input wire aresetn,
    // The symbol clock of each receiver, asynchronous.
    input wire [1:0] clock_pins,
    // Each receiver's symbol, asynchronous.
    input wire [1:0] data_pins,
    // One bit per receiver: high while the receiver has bit lock. Asynchronous.
    input wire [1:0] lock_pins,
    // One bit per receiver: high while the receiver has a carrier. Asynchronous.
    input wire [1:0] carrier_pins,
    // The register RECEIVER_ENABLE. It only affects which receiver the shared counters follow.
    input wire [1:0] enabled,
    // High for one cycle for each octet of an output frame. A frame has one octet in every second cycle.
    output wire octet_valid,
    // The frame octet; valid while `octet_valid` is high.
    output wire [7:0] octet,
    // High from a frame's last octet until the next frame's first.
    output wire is_last,
    // One bit per receiver: high while the receiver has bit lock.
    output wire [1:0] locked,
    // One bit per receiver: high while the receiver has a carrier.
    output wire [1:0] carriers,
    // One bit per receiver: high while the receiver is inside a CLTU.
    output wire [1:0] decoding,
    // One bit per receiver: high if the receiver's latest frame was bad.
    output wire [1:0] suspects,
    // One-hot: the holder, which is the receiver whose CLTUs the shared counters count.
    output wire [1:0] holder,
    // Two bits per receiver. The lower is high for one cycle for each good frame, and the upper for each bad frame.
    output wire [3:0] frame_events,
    // High for one cycle when a CLTU ends at the holder (the receiver that the shared counters follow).
    output reg cltu_end,
    // The code for why the holder's CLTU ended; valid while `cltu_end` is high.
    output reg [2:0] end_reason,
    // High for one cycle when the holder has corrected a codeword.
    output reg corrected,
    // High for one cycle when any receiver abandons a CLTU because its symbol clock has stopped.
    output wire times_out
);
    // Bit numbers, from the least significant.
    localparam DECODING = 1;

    // High while some queue may still receive a copy of the oldest waiting frame.
    wire expects_copy;
    // High while the first frame in some queue is marked as the next good frame to pass on.
    wire has_next;
    // Ports of u_receiver_0.
    wire receiver_0_clock_pin;
    wire receiver_0_data_pins;
    wire receiver_0_lock_pin;
    wire receiver_0_carrier_pin;
    wire receiver_0_has_lock;
    wire receiver_0_has_carrier;
    wire receiver_0_times_out;
    wire [1:0] receiver_0_state;
    wire receiver_0_corrected;
    wire receiver_0_cltu_end;
    wire [2:0] receiver_0_end_reason;
    wire receiver_0_octet_valid;
    wire [7:0] receiver_0_octet;
    wire receiver_0_finishes;
    wire receiver_0_is_good;
    wire receiver_0_is_bad;
    wire receiver_0_is_busy;
    wire [28:0] receiver_0_period;
    // Ports of u_receiver_1.
    wire receiver_1_clock_pin;
    wire receiver_1_data_pins;
    wire receiver_1_lock_pin;
    wire receiver_1_carrier_pin;
    wire receiver_1_has_lock;
    wire receiver_1_has_carrier;
    wire receiver_1_times_out;
    wire [1:0] receiver_1_state;
    wire receiver_1_corrected;
    wire receiver_1_cltu_end;
    wire [2:0] receiver_1_end_reason;
    wire receiver_1_octet_valid;
    wire [7:0] receiver_1_octet;
    wire receiver_1_finishes;
    wire receiver_1_is_good;
    wire receiver_1_is_bad;
    wire receiver_1_is_busy;
    wire [28:0] receiver_1_period;
    // Ports of u_queue_0.
    wire queue_0_keeps;
    wire queue_0_has_all_copies;
    wire queue_0_leads;
    wire queue_0_remove;
    wire [7:0] queue_0_read_octet;
    wire queue_0_is_last;
    wire queue_0_has_good_head;
    wire queue_0_is_due;
    wire queue_0_is_next;
    wire queue_0_is_copy;
    wire queue_0_may_get_copy;
    wire queue_0_is_ahead;
    // Ports of u_queue_1.
    wire queue_1_keeps;
    wire queue_1_has_all_copies;
    wire queue_1_remove;
    wire [7:0] queue_1_read_octet;
    wire queue_1_is_last;
    wire queue_1_has_good_head;
    wire queue_1_is_due;
    wire queue_1_is_next;
    wire queue_1_is_copy;
    wire queue_1_may_get_copy;
    wire queue_1_is_ahead;
    // Ports of u_merger.
    wire [1:0] merger_due;
    wire [1:0] merger_good;
    wire [1:0] merger_copies;
    wire [1:0] merger_last_octets;
    reg [7:0] merger_read_octet;
    wire merger_all_ahead;
    wire [6:0] merger_horizon;
    wire merger_leader;
    wire merger_is_idle;
    wire merger_read;
    wire merger_compares;
    wire [1:0] merger_removes;
    wire merger_is_good;
    // Ports of u_choice.
    reg [1:0] choice_had_frame;
    // Ports of u_ticker.
    wire ticker_tick;
    // The length of a tick in cycles, at the symbol rate of the latest good frame.
    reg [28:0] period_d;
    wire [28:0] period_q;
    // The current time, in ticks.
    reg [6:0] now_d;
    wire [6:0] now_q;
    // High if the merger's horizon (the time up to which it has processed the queues) equalled `now` in the previous
    // cycle.
    wire caught_up_d;
    wire caught_up_q;
    // One bit per receiver: high if the receiver's latest frame was bad.
    wire [1:0] failed_d;
    wire [1:0] failed_q;

    assign receiver_0_clock_pin = clock_pins[0];
    assign receiver_0_data_pins = data_pins[0];
    assign receiver_0_lock_pin = lock_pins[0];
    assign receiver_0_carrier_pin = carrier_pins[0];
    assign receiver_1_clock_pin = clock_pins[1];
    assign receiver_1_data_pins = data_pins[1];
    assign receiver_1_lock_pin = lock_pins[1];
    assign receiver_1_carrier_pin = carrier_pins[1];
    assign locked = {receiver_1_has_lock, receiver_0_has_lock};
    assign carriers = {receiver_1_has_carrier, receiver_0_has_carrier};
    assign decoding = {receiver_1_state[DECODING], receiver_0_state[DECODING]};
    assign frame_events = {receiver_1_is_bad, receiver_1_is_good, receiver_0_is_bad, receiver_0_is_good};
    assign failed_d = {receiver_1_is_bad | (failed_q[1] & ~receiver_1_is_good), receiver_0_is_bad
        | (failed_q[0] & ~receiver_0_is_good)};
    assign times_out = receiver_0_times_out | receiver_1_times_out;
    assign suspects = failed_q;

    always @(*) begin
        period_d = period_q;
        if (receiver_0_is_good) begin
            period_d = receiver_0_period;
        end
        if (receiver_1_is_good) begin
            period_d = receiver_1_period;
        end
    end

    assign caught_up_d = merger_horizon == now_q;

    always @(*) begin
        now_d = now_q;
        if (ticker_tick) begin
            now_d = now_q + 7'd1;
        end
    end

    always @(*) begin
        choice_had_frame = 2'd0;
        if (merger_is_good) begin
            choice_had_frame = merger_removes;
        end
    end

    always @(*) begin
        cltu_end = 1'b0;
        end_reason = receiver_0_end_reason;
        corrected = 1'b0;
        if (holder[0]) begin
            cltu_end = receiver_0_cltu_end;
            end_reason = receiver_0_end_reason;
            corrected = receiver_0_corrected;
        end
        if (holder[1]) begin
            cltu_end = receiver_1_cltu_end;
            end_reason = receiver_1_end_reason;
            corrected = receiver_1_corrected;
        end
    end

    assign has_next = queue_0_is_next | queue_1_is_next;
    assign expects_copy = queue_0_may_get_copy | queue_1_may_get_copy;

    // Every good frame is queued. A bad frame is queued only at the holder, so that the frame decoder counts it once,
    // by its verdict.
    assign queue_0_keeps = receiver_0_is_good | (receiver_0_is_bad & holder[0]);
    assign queue_0_has_all_copies = ~expects_copy;
    assign queue_0_leads = ~merger_leader;
    assign queue_0_remove = merger_removes[0];

    always @(*) begin
        merger_read_octet = queue_0_read_octet;
        if (queue_0_leads) begin
            merger_read_octet = queue_0_read_octet;
        end
        if (merger_leader) begin
            merger_read_octet = queue_1_read_octet;
        end
    end

    assign queue_1_keeps = receiver_1_is_good | (receiver_1_is_bad & holder[1]);
    assign queue_1_has_all_copies = ~expects_copy;
    assign queue_1_remove = merger_removes[1];
    assign merger_due = {queue_1_is_due, queue_0_is_due};
    assign merger_good = {queue_1_has_good_head, queue_0_has_good_head};
    assign merger_copies = {queue_1_is_copy, queue_0_is_copy};
    assign merger_last_octets = {queue_1_is_last, queue_0_is_last};
    assign merger_all_ahead = queue_0_is_ahead & queue_1_is_ahead;

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{receiver_0_state[0], receiver_1_state[0]};

    spacelink_tmtc_register #(.WIDTH(29), .RESET(29'h1FFFFFFF))
        u_period (.aclk(aclk), .aresetn(aresetn), .d(period_d), .q(period_q));
    spacelink_tmtc_register #(.WIDTH(7), .RESET(7'h0)) u_now (.aclk(aclk), .aresetn(aresetn), .d(now_d), .q(now_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_caught_up (.aclk(aclk), .aresetn(aresetn), .d(caught_up_d), .q(caught_up_q));
    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h0))
        u_failed (.aclk(aclk), .aresetn(aresetn), .d(failed_d), .q(failed_q));

    // The logic that exists once for each input: the synchronizer for its pins, the search for CLTUs, the channel
    // decoder and a frame check. Nothing that happens at another input can disturb this logic.
    spacelink_tmtc_receiver u_receiver_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .clock_pin(receiver_0_clock_pin),
        .data_pins(receiver_0_data_pins),
        .lock_pin(receiver_0_lock_pin),
        .carrier_pin(receiver_0_carrier_pin),
        .has_lock(receiver_0_has_lock),
        .has_carrier(receiver_0_has_carrier),
        .times_out(receiver_0_times_out),
        .state(receiver_0_state),
        .corrected(receiver_0_corrected),
        .cltu_end(receiver_0_cltu_end),
        .end_reason(receiver_0_end_reason),
        .octet_valid(receiver_0_octet_valid),
        .octet(receiver_0_octet),
        .finishes(receiver_0_finishes),
        .is_good(receiver_0_is_good),
        .is_bad(receiver_0_is_bad),
        .is_busy(receiver_0_is_busy),
        .period(receiver_0_period)
    );

    // The logic that exists once for each input: the synchronizer for its pins, the search for CLTUs, the channel
    // decoder and a frame check. Nothing that happens at another input can disturb this logic.
    spacelink_tmtc_receiver u_receiver_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .clock_pin(receiver_1_clock_pin),
        .data_pins(receiver_1_data_pins),
        .lock_pin(receiver_1_lock_pin),
        .carrier_pin(receiver_1_carrier_pin),
        .has_lock(receiver_1_has_lock),
        .has_carrier(receiver_1_has_carrier),
        .times_out(receiver_1_times_out),
        .state(receiver_1_state),
        .corrected(receiver_1_corrected),
        .cltu_end(receiver_1_cltu_end),
        .end_reason(receiver_1_end_reason),
        .octet_valid(receiver_1_octet_valid),
        .octet(receiver_1_octet),
        .finishes(receiver_1_finishes),
        .is_good(receiver_1_is_good),
        .is_bad(receiver_1_is_bad),
        .is_busy(receiver_1_is_busy),
        .period(receiver_1_period)
    );

    // Stores one receiver's candidate frames in a ring buffer, and keeps a descriptor for each frame that waits for the
    // merger. The oldest waiting frame is called the head.
    spacelink_tmtc_frame_queue u_queue_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(receiver_0_octet_valid),
        .octet(receiver_0_octet),
        .finishes(receiver_0_finishes),
        .keeps(queue_0_keeps),
        .is_good(receiver_0_is_good),
        .progress(now_q),
        .horizon(merger_horizon),
        .is_present(caught_up_q),
        .is_receiving(receiver_0_is_busy),
        .has_all_copies(queue_0_has_all_copies),
        .has_next(has_next),
        .rewinds(merger_is_idle),
        .leads(queue_0_leads),
        .read(merger_read),
        .compares(merger_compares),
        .sent_octet(octet),
        .remove(queue_0_remove),
        .read_octet(queue_0_read_octet),
        .is_last(queue_0_is_last),
        .has_good_head(queue_0_has_good_head),
        .is_due(queue_0_is_due),
        .is_next(queue_0_is_next),
        .is_copy(queue_0_is_copy),
        .may_get_copy(queue_0_may_get_copy),
        .is_ahead(queue_0_is_ahead)
    );

    // Stores one receiver's candidate frames in a ring buffer, and keeps a descriptor for each frame that waits for the
    // merger. The oldest waiting frame is called the head.
    spacelink_tmtc_frame_queue u_queue_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(receiver_1_octet_valid),
        .octet(receiver_1_octet),
        .finishes(receiver_1_finishes),
        .keeps(queue_1_keeps),
        .is_good(receiver_1_is_good),
        .progress(now_q),
        .horizon(merger_horizon),
        .is_present(caught_up_q),
        .is_receiving(receiver_1_is_busy),
        .has_all_copies(queue_1_has_all_copies),
        .has_next(has_next),
        .rewinds(merger_is_idle),
        .leads(merger_leader),
        .read(merger_read),
        .compares(merger_compares),
        .sent_octet(octet),
        .remove(queue_1_remove),
        .read_octet(queue_1_read_octet),
        .is_last(queue_1_is_last),
        .has_good_head(queue_1_has_good_head),
        .is_due(queue_1_is_due),
        .is_next(queue_1_is_next),
        .is_copy(queue_1_is_copy),
        .may_get_copy(queue_1_may_get_copy),
        .is_ahead(queue_1_is_ahead)
    );

    // Passes the frames of all the receivers' queues on to the frame decoder, the oldest first. A frame that several
    // receivers heard is passed on once.
    spacelink_tmtc_merger u_merger (
        .aclk(aclk),
        .aresetn(aresetn),
        .due(merger_due),
        .good(merger_good),
        .copies(merger_copies),
        .last_octets(merger_last_octets),
        .read_octet(merger_read_octet),
        .all_ahead(merger_all_ahead),
        .horizon(merger_horizon),
        .leader(merger_leader),
        .is_idle(merger_is_idle),
        .read(merger_read),
        .compares(merger_compares),
        .removes(merger_removes),
        .octet_valid(octet_valid),
        .octet(octet),
        .is_last(is_last),
        .is_good(merger_is_good)
    );

    // Chooses the holder: the one receiver whose CLTUs, corrections and bad frames the shared counters count. A signal
    // that several receivers hear is then counted once. The choice has no effect on which frames are accepted.
    spacelink_tmtc_holder u_choice (
        .aclk(aclk),
        .aresetn(aresetn),
        .decoding(decoding),
        .enabled(enabled),
        .had_frame(choice_had_frame),
        .holder(holder)
    );

    // Gives a pulse, called a tick, every `period` cycles.
    spacelink_tmtc_ticker u_ticker (
        .aclk(aclk),
        .aresetn(aresetn),
        .period(period_q),
        .tick(ticker_tick)
    );
endmodule

// The logic that exists once for each input: the synchronizer for its pins, the search for CLTUs, the channel decoder
// and a frame check. Nothing that happens at another input can disturb this logic.
module spacelink_tmtc_receiver (
    input wire aclk,
    input wire aresetn,
    // The receiver's symbol clock, asynchronous.
    input wire clock_pin,
    // The receiver's symbol, asynchronous.
    input wire data_pins,
    // High while the receiver has bit lock, asynchronous.
    input wire lock_pin,
    // High while the receiver has a carrier, asynchronous.
    input wire carrier_pin,
    // `lock_pin`, synchronized.
    output wire has_lock,
    // `carrier_pin`, synchronized.
    output wire has_carrier,
    // High for one cycle when a CLTU is abandoned because the receiver's symbol clock has stopped.
    output wire times_out,
    // The status outputs of the channel decoder. They are the same as those of `tc_receiver`.
    output wire [1:0] state,
    output wire corrected,
    output wire cltu_end,
    output wire [2:0] end_reason,
    // High for one cycle for each octet of a candidate frame.
    output wire octet_valid,
    // The candidate frame's octet; valid while `octet_valid` is high.
    output wire [7:0] octet,
    // High for one cycle after the last octet of a candidate frame.
    output wire finishes,
    // High with `finishes` if the candidate is a good frame.
    output wire is_good,
    // High with `finishes` if the candidate is a bad frame.
    output wire is_bad,
    // High while a frame may be on its way: the receiver is inside a CLTU, or has symbols that it has not yet searched
    // for a start sequence.
    output wire is_busy,
    // The length in cycles of a tick (the merger's time unit, a few symbols), at this receiver's symbol rate.
    output wire [28:0] period
);
    // Bit numbers, from the least significant.
    localparam DECODING = 1;

    // Ports of u_sampler.
    wire sampler_expects_symbol;
    wire sampler_channel_active;
    wire sampler_symbol_valid;
    wire sampler_symbol;
    // Ports of u_bch.
    wire bch_m_axis_tdata;
    wire bch_m_axis_tvalid;
    wire bch_m_axis_tlast;

    assign sampler_expects_symbol = state[DECODING];

    // Synchronizes the pins of one receiver, and samples a symbol at each rising edge of the receiver's symbol clock.
    spacelink_tmtc_sampler u_sampler (
        .aclk(aclk),
        .aresetn(aresetn),
        .clock_pin(clock_pin),
        .data_pins(data_pins),
        .lock_pin(lock_pin),
        .carrier_pin(carrier_pin),
        .expects_symbol(sampler_expects_symbol),
        .has_lock(has_lock),
        .has_carrier(has_carrier),
        .channel_active(sampler_channel_active),
        .symbol_valid(sampler_symbol_valid),
        .symbol(sampler_symbol),
        .times_out(times_out)
    );

    // The CLTU reception logic for the BCH code (CCSDS 231.0-B-3 5.3). The receiver can take one bit in every cycle.
    spacelink_tmtc_bch_receiver u_bch (
        .aclk(aclk),
        .aresetn(aresetn),
        .channel_active(sampler_channel_active),
        .s_axis_tdata(sampler_symbol),
        .s_axis_tvalid(sampler_symbol_valid),
        .m_axis_tdata(bch_m_axis_tdata),
        .m_axis_tvalid(bch_m_axis_tvalid),
        .m_axis_tlast(bch_m_axis_tlast),
        .state(state),
        .corrected(corrected),
        .cltu_end(cltu_end),
        .end_reason(end_reason)
    );

    // Splits the decoded data of one receiver's CLTUs into candidate frames, and checks whether each is good
    // (ECSS-E-50-04 6.6 to 6.8). A good frame is complete, has a legal length and a correct FECF, and has a legal
    // header for this spacecraft and one of its virtual channels.
    spacelink_tmtc_frame_check u_check (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(bch_m_axis_tdata),
        .s_axis_tvalid(bch_m_axis_tvalid),
        .s_axis_tlast(bch_m_axis_tlast),
        .octet_valid(octet_valid),
        .octet(octet),
        .finishes(finishes),
        .is_good(is_good),
        .is_bad(is_bad),
        .is_busy(is_busy)
    );

    // Measures the length of a tick (the merger's time unit, a few symbols) in cycles, at one receiver's symbol rate.
    // Each measurement is the mean over a run of 32 or 64 consecutive symbols.
    spacelink_tmtc_symbol_period u_rate (
        .aclk(aclk),
        .aresetn(aresetn),
        .symbol_valid(sampler_symbol_valid),
        .period(period)
    );
endmodule

// Synchronizes the pins of one receiver, and samples a symbol at each rising edge of the receiver's symbol clock.
//
// If the symbol clock stops inside a CLTU for `input-timeout` cycles, `channel_active` goes low for one cycle, which
// ends the CLTU.
module spacelink_tmtc_sampler (
    input wire aclk,
    input wire aresetn,
    // The receiver's symbol clock, asynchronous.
    input wire clock_pin,
    // The receiver's symbol, asynchronous.
    input wire data_pins,
    // High while the receiver has bit lock, asynchronous.
    input wire lock_pin,
    // High while the receiver has a carrier, asynchronous.
    input wire carrier_pin,
    // High while the decoder is inside a CLTU and waits for a symbol.
    input wire expects_symbol,
    // `lock_pin`, synchronized.
    output wire has_lock,
    // `carrier_pin`, synchronized.
    output wire has_carrier,
    // High while the receiver has bit lock, except for one cycle at a timeout.
    output wire channel_active,
    // High for one cycle for each symbol.
    output wire symbol_valid,
    // The received symbol; valid while `symbol_valid` is high.
    output wire symbol,
    // High for one cycle when a CLTU is abandoned because the receiver's symbol clock has stopped.
    output wire times_out
);
    // The option `input-timeout`, in cycles.
    localparam [24:0] TIMEOUT = 25'd16777216;
    // Bit numbers, from the least significant.
    localparam CLOCK = 0;
    localparam LOCK = 1;
    localparam CARRIER = 2;

    // High for one cycle at each rising edge of the synchronized symbol clock.
    wire rises;
    // The pins, after two flip-flops each. From the highest bit down: the data, the carrier, the lock and the clock.
    wire [3:0] synchronizer_d;
    wire [3:0] synchronizer_q;
    // The level of the synchronized symbol clock in the previous cycle.
    wire was_high_d;
    wire was_high_q;
    // High for one cycle after a rising edge of the symbol clock, if the receiver has bit lock.
    wire valid_d;
    wire valid_q;
    // The data of the previous cycle, after any NRZ-M decoding.
    wire sampled_d;
    wire sampled_q;
    // The synchronized bit lock, delayed by one cycle.
    wire locked_d;
    wire locked_q;
    // The number of cycles for which the decoder has been waiting for a symbol inside a CLTU.
    reg [24:0] silence_d;
    wire [24:0] silence_q;
    // High for one cycle after `silence` has reached the timeout.
    wire expired_d;
    wire expired_q;

    assign synchronizer_d = {data_pins, carrier_pin, lock_pin, clock_pin};
    assign was_high_d = synchronizer_q[CLOCK];
    assign rises = synchronizer_q[CLOCK] & ~was_high_q;
    assign locked_d = synchronizer_q[LOCK];
    assign valid_d = rises & synchronizer_q[LOCK];
    assign sampled_d = synchronizer_q[3];

    always @(*) begin
        silence_d = silence_q + 25'd1;
        if (valid_q | expired_q | ~expects_symbol) begin
            silence_d = 25'd0;
        end
    end

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign expired_d = ((silence_q & TIMEOUT) == TIMEOUT) & ~expired_q;
    assign has_lock = locked_q;
    assign has_carrier = synchronizer_q[CARRIER];
    assign channel_active = locked_q & ~expired_q;
    assign symbol_valid = valid_q;
    assign symbol = sampled_q;
    assign times_out = expired_q;

    spacelink_tmtc_sync_register #(.WIDTH(4))
        u_synchronizer (.aclk(aclk), .aresetn(aresetn), .d(synchronizer_d), .q(synchronizer_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_was_high (.aclk(aclk), .aresetn(aresetn), .d(was_high_d), .q(was_high_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_valid (.aclk(aclk), .aresetn(aresetn), .d(valid_d), .q(valid_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_sampled (.aclk(aclk), .aresetn(aresetn), .d(sampled_d), .q(sampled_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_locked (.aclk(aclk), .aresetn(aresetn), .d(locked_d), .q(locked_q));
    spacelink_tmtc_register #(.WIDTH(25), .RESET(25'h0))
        u_silence (.aclk(aclk), .aresetn(aresetn), .d(silence_d), .q(silence_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_expired (.aclk(aclk), .aresetn(aresetn), .d(expired_d), .q(expired_q));
endmodule

// The CLTU reception logic for the BCH code (CCSDS 231.0-B-3 5.3). The receiver can take one bit in every cycle.
//
// The search for the start sequence runs all the time, but its matches are ignored until the receiver is armed. After a
// CLTU, the decoder's bit counter tells when 16 new bits have filled the search window, so that no earlier bit counts
// toward a start sequence.
module spacelink_tmtc_bch_receiver (
    input wire aclk,
    input wire aresetn,
    // High while the radio has bit lock.
    input wire channel_active,
    // The received bits.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    // The decoded data of each CLTU.
    output wire m_axis_tdata,
    output wire m_axis_tvalid,
    output wire m_axis_tlast,
    // The receiver's state: 0 inactive, 1 search, 2 decode.
    output wire [1:0] state,
    // High with `accepted` if errors were corrected in that codeword.
    output wire corrected,
    // High for one cycle when a CLTU ends.
    output wire cltu_end,
    // Why the CLTU ended, valid with `cltu_end`: 0 tail, 1 rejected codeword, 2 inactive, 3 too long, 4 overrun.
    output wire [2:0] end_reason
);
    // The tail sequence, with its first bit highest. The comparison with it only selects the reported end reason.
    localparam [63:0] TAIL_SEQUENCE = 64'hC5C5C5C5C5C5C579;
    // The maximum number of codewords in a CLTU.
    localparam [9:0] MOST_CODEWORDS = 10'd586;
    // The CLTU ended with its tail sequence.
    localparam [2:0] END_TAIL = 3'd0;
    // A codeword was rejected.
    localparam [2:0] END_REJECTED = 3'd1;
    // The channel was lost.
    localparam [2:0] END_INACTIVE = 3'd2;
    // The CLTU had more codewords than `max-cltu-length` allows.
    localparam [2:0] END_TOO_LONG = 3'd3;
    // Bit numbers, from the least significant.
    localparam FOUND = 0;
    localparam INVERTED = 1;

    // Event E3: a start sequence is found.
    wire opens;
    // Event E4: a codeword is rejected, or exceeds the maximum number of codewords in a CLTU.
    wire refused;
    // High if an open CLTU must end in this cycle, for any reason.
    wire closes;
    // Ports of u_search.
    wire search_m_axis_tdata;
    wire search_m_axis_tvalid;
    wire [1:0] search_m_axis_tuser;
    wire search_active;
    // Ports of u_decoder.
    wire decoder_symbol;
    wire decoder_restart;
    wire decoder_permit;
    wire [5:0] decoder_index;
    wire decoder_done;
    wire decoder_accepted;
    wire decoder_odd;
    wire decoder_data;
    wire decoder_data_valid;
    wire decoder_busy;
    // `channel_active`, delayed to align with the decoder's results. Low is the standard's state S1, INACTIVE.
    wire active_q;
    // High inside a CLTU: the standard's state S3, DECODE.
    wire decoding_d;
    wire decoding_q;
    // High in state S2, SEARCH, once the search window holds only new bits. A match then opens a CLTU.
    reg armed_d;
    wire armed_q;
    // High if the start sequence of the latest CLTU was received inverted.
    reg polarity_d;
    wire polarity_q;
    // The number of codewords in this CLTU so far.
    reg [9:0] codewords_d;
    wire [9:0] codewords_q;
    // High when this CLTU has reached the maximum number of codewords.
    wire at_limit_d;
    wire at_limit_q;
    // Low for one cycle after a received bit that differs from the same bit of the tail sequence.
    reg bit_matches_tail_d;
    wire bit_matches_tail_q;
    // High if all the earlier bits of this codeword matched the tail sequence.
    wire tail_so_far_d;
    wire tail_so_far_q;
    // High for one cycle when a codeword has been accepted.
    wire passed_d;
    wire passed_q;
    // High for one cycle when a CLTU has ended.
    wire ended_d;
    wire ended_q;
    // The code for why the CLTU ended; valid while `ended` is high.
    reg [2:0] reason_d;
    wire [2:0] reason_q;

    assign opens = armed_q & search_m_axis_tuser[FOUND];
    assign refused = decoder_done & (~decoder_accepted | at_limit_q);
    assign closes = refused | ~active_q;
    assign decoding_d = opens | (decoding_q & ~closes);

    always @(*) begin
        armed_d = armed_q;
        if (opens | ~search_active) begin
            armed_d = 1'b0;
        end else if (decoding_q) begin
            armed_d = 1'b0;
        end else if (search_m_axis_tvalid & (&decoder_index[3:1])) begin
            // The search window holds 15 new bits, so the next bit may complete a start sequence.
            armed_d = 1'b1;
        end
    end

    always @(*) begin
        polarity_d = polarity_q;
        if (opens) begin
            polarity_d = search_m_axis_tuser[INVERTED];
        end
    end

    assign decoder_symbol = search_m_axis_tdata ^ polarity_q;
    assign decoder_restart = armed_q | ~search_active;
    assign decoder_permit = decoding_q & ~at_limit_q;

    always @(*) begin
        codewords_d = codewords_q;
        if (~decoding_q) begin
            codewords_d = 10'd0;
        end else if (decoder_done) begin
            codewords_d = codewords_q + 10'd1;
        end
    end

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign at_limit_d = (codewords_q & MOST_CODEWORDS) == MOST_CODEWORDS;
    assign tail_so_far_d = ~decoding_q | decoder_done | (tail_so_far_q & bit_matches_tail_q);

    always @(*) begin
        bit_matches_tail_d = ~search_m_axis_tvalid | (decoder_symbol == TAIL_SEQUENCE[~decoder_index]);
        if (opens) begin
            bit_matches_tail_d = 1'b1;
        end
    end

    assign passed_d = decoder_done & decoder_accepted & decoder_permit;
    assign ended_d = decoding_q & closes;

    always @(*) begin
        if (~refused) begin
            reason_d = END_INACTIVE;
        end else if (decoder_accepted) begin
            reason_d = END_TOO_LONG;
        end else if (tail_so_far_q & bit_matches_tail_q) begin
            reason_d = END_TAIL;
        end else begin
            reason_d = END_REJECTED;
        end
    end

    assign state = {active_q & decoding_q, active_q & ~decoding_q};
    assign corrected = passed_q & decoder_odd;
    assign cltu_end = ended_q;
    assign end_reason = reason_q;

    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_active (.aclk(aclk), .aresetn(aresetn), .d(search_active), .q(active_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_decoding (.aclk(aclk), .aresetn(aresetn), .d(decoding_d), .q(decoding_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_armed (.aclk(aclk), .aresetn(aresetn), .d(armed_d), .q(armed_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_polarity (.aclk(aclk), .aresetn(aresetn), .d(polarity_d), .q(polarity_q));
    spacelink_tmtc_register #(.WIDTH(10), .RESET(10'h0))
        u_codewords (.aclk(aclk), .aresetn(aresetn), .d(codewords_d), .q(codewords_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_at_limit (.aclk(aclk), .aresetn(aresetn), .d(at_limit_d), .q(at_limit_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_bit_matches_tail (.aclk(aclk), .aresetn(aresetn), .d(bit_matches_tail_d), .q(bit_matches_tail_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_tail_so_far (.aclk(aclk), .aresetn(aresetn), .d(tail_so_far_d), .q(tail_so_far_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_passed (.aclk(aclk), .aresetn(aresetn), .d(passed_d), .q(passed_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_ended (.aclk(aclk), .aresetn(aresetn), .d(ended_d), .q(ended_q));
    spacelink_tmtc_register #(.WIDTH(3), .RESET(3'h0))
        u_reason (.aclk(aclk), .aresetn(aresetn), .d(reason_d), .q(reason_q));

    // Compares the last 16 bits with the start sequence, in both polarities (CCSDS 231.0-B-3 5.3).
    spacelink_tmtc_cltu_search u_search (
        .aclk(aclk),
        .aresetn(aresetn),
        .channel_active(channel_active),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .m_axis_tdata(search_m_axis_tdata),
        .m_axis_tvalid(search_m_axis_tvalid),
        .m_axis_tuser(search_m_axis_tuser),
        .active(search_active)
    );

    // Computes the syndrome of one BCH codeword while it corrects and outputs the previous codeword (CCSDS 230.1-G-1
    // 6.5.3.2).
    spacelink_tmtc_bch_corrector u_decoder (
        .aclk(aclk),
        .aresetn(aresetn),
        .valid(search_m_axis_tvalid),
        .symbol(decoder_symbol),
        .restart(decoder_restart),
        .enable(decoding_q),
        .permit(decoder_permit),
        .index(decoder_index),
        .done(decoder_done),
        .accepted(decoder_accepted),
        .odd(decoder_odd),
        .data(decoder_data),
        .data_valid(decoder_data_valid),
        .busy(decoder_busy)
    );

    // Derandomizes a CLTU's bits and delivers them as one packet (CCSDS 231.0-B-3 6.3.2).
    spacelink_tmtc_delivery u_delivery (
        .aclk(aclk),
        .aresetn(aresetn),
        .valid(decoder_data_valid),
        .data(decoder_data),
        .open(decoding_q),
        .busy(decoder_busy),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tlast(m_axis_tlast)
    );
endmodule

// Compares the last 16 bits with the start sequence, in both polarities (CCSDS 231.0-B-3 5.3).
module spacelink_tmtc_cltu_search (
    input wire aclk,
    input wire aresetn,
    // High while the radio has bit lock.
    input wire channel_active,
    // The received bits.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    // The received bit, three cycles later; valid while `m_axis_tvalid` is high.
    output wire m_axis_tdata,
    // High for one cycle for each output bit.
    output wire m_axis_tvalid,
    // Bit 0: the output bit completes a start sequence. Bit 1: that sequence is inverted.
    output wire [1:0] m_axis_tuser,
    // `channel_active`, delayed to align with the other outputs.
    output wire active
);
    // The start sequence, with its first bit highest.
    localparam [15:0] START_SEQUENCE = 16'hEB90;

    // A one for each bit of the window that differs from the start sequence.
    wire [15:0] errors;
    // High if the window matches the start sequence or its inverse, within the allowed number of errors.
    wire found;
    // The search window: the last 16 received bits, with the newest in bit 0.
    reg [15:0] window_d;
    wire [15:0] window_q;
    // Ports of u_group_0.
    wire [5:0] group_0_errors;
    wire group_0_inverted;
    wire group_0_exact;
    wire group_0_near;
    // Ports of u_group_1.
    wire [4:0] group_1_errors;
    wire group_1_inverted;
    wire group_1_exact;
    wire group_1_near;
    // Ports of u_group_2.
    wire [4:0] group_2_errors;
    wire group_2_inverted;
    wire group_2_exact;
    wire group_2_near;
    // The valid bits of the three pipeline stages: a one for each of the last three cycles in which a bit was received.
    wire [2:0] valid_d;
    wire [2:0] valid_q;
    // `channel_active` in each of the last three cycles, with the newest in bit 0.
    wire [2:0] activity_d;
    wire [2:0] activity_q;
    // Delays the newest bit of the window by two cycles, to align it with the result of the comparison.
    wire [1:0] symbol_d;
    wire [1:0] symbol_q;
    // The register that drives `m_axis_tuser`.
    reg [1:0] result_d;
    wire [1:0] result_q;

    always @(*) begin
        window_d = window_q;
        if (s_axis_tvalid) begin
            window_d = {window_q[14:0], s_axis_tdata};
        end
    end

    assign valid_d = {valid_q[1:0], s_axis_tvalid & channel_active};
    assign activity_d = {activity_q[1:0], channel_active};
    assign symbol_d = {symbol_q[0], window_q[0]};
    assign errors = window_q ^ START_SEQUENCE;
    assign group_0_errors = errors[5:0];
    assign group_1_errors = errors[10:6];
    assign group_2_errors = errors[15:11];

    // One error is allowed, in any one of the groups.
    assign found = ((group_0_near & group_1_exact & group_2_exact) | (group_0_exact & group_1_near & group_2_exact)
        | (group_0_exact & group_1_exact & group_2_near)) & (group_0_inverted == group_1_inverted)
        & (group_0_inverted == group_2_inverted);

    always @(*) begin
        result_d = 2'd0;
        if (found & valid_q[1]) begin
            result_d = {group_0_inverted, 1'b1};
        end
    end

    assign m_axis_tdata = symbol_q[1];
    assign m_axis_tvalid = valid_q[2];
    assign m_axis_tuser = result_q;
    assign active = activity_q[2];

    spacelink_tmtc_register #(.WIDTH(16), .RESET(16'h0))
        u_window (.aclk(aclk), .aresetn(aresetn), .d(window_d), .q(window_q));
    spacelink_tmtc_register #(.WIDTH(3), .RESET(3'h0))
        u_valid (.aclk(aclk), .aresetn(aresetn), .d(valid_d), .q(valid_q));
    spacelink_tmtc_register #(.WIDTH(3), .RESET(3'h0))
        u_activity (.aclk(aclk), .aresetn(aresetn), .d(activity_d), .q(activity_q));
    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h0))
        u_symbol (.aclk(aclk), .aresetn(aresetn), .d(symbol_d), .q(symbol_q));
    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h0))
        u_result (.aclk(aclk), .aresetn(aresetn), .d(result_d), .q(result_q));

    // Compares one group of bits of the search window with the same bits of the start sequence. A group is small enough
    // for one LUT. The outputs follow one cycle after the input.
    spacelink_tmtc_start_group_6bit u_group_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_0_errors),
        .inverted(group_0_inverted),
        .exact(group_0_exact),
        .near(group_0_near)
    );

    // Compares one group of bits of the search window with the same bits of the start sequence. A group is small enough
    // for one LUT. The outputs follow one cycle after the input.
    spacelink_tmtc_start_group_5bit u_group_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_1_errors),
        .inverted(group_1_inverted),
        .exact(group_1_exact),
        .near(group_1_near)
    );

    // Compares one group of bits of the search window with the same bits of the start sequence. A group is small enough
    // for one LUT. The outputs follow one cycle after the input.
    spacelink_tmtc_start_group_5bit u_group_2 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_2_errors),
        .inverted(group_2_inverted),
        .exact(group_2_exact),
        .near(group_2_near)
    );
endmodule

// Compares one group of bits of the search window with the same bits of the start sequence. A group is small enough for
// one LUT. The outputs follow one cycle after the input.
module spacelink_tmtc_start_group_6bit (
    input wire aclk,
    input wire aresetn,
    // A one for each bit of the group that differs from the start sequence.
    input wire [5:0] errors,
    // High if at most one bit agrees with the start sequence, so that the group looks inverted.
    output wire inverted,
    // High if the group equals its part of the start sequence, or the inverse of that part.
    output wire exact,
    // High if the group is within one bit of its part of the start sequence, or of the inverse of that part.
    output wire near
);
    // High if at most one bit differs from the start sequence.
    wire one_differs;
    // High if at most one bit agrees with the start sequence.
    wire one_agrees;
    // The registered outputs: bit 2 is `near`, bit 1 is `exact` and bit 0 is `inverted`.
    wire [2:0] flags_d;
    wire [2:0] flags_q;

    assign one_differs = ~(|errors[5:1]) | ~(|{errors[5:2], errors[0]}) | ~(|{errors[5:3], errors[1:0]})
        | ~(|{errors[5:4], errors[2:0]}) | ~(|{errors[5], errors[3:0]}) | ~(|errors[4:0]);
    assign one_agrees = (&errors[5:1]) | (&{errors[5:2], errors[0]}) | (&{errors[5:3], errors[1:0]})
        | (&{errors[5:4], errors[2:0]}) | (&{errors[5], errors[3:0]}) | (&errors[4:0]);
    assign flags_d = {one_differs | one_agrees, ~(|errors) | (errors == 6'd63), one_agrees};
    assign inverted = flags_q[0];
    assign exact = flags_q[1];
    assign near = flags_q[2];

    spacelink_tmtc_register #(.WIDTH(3), .RESET(3'h0))
        u_flags (.aclk(aclk), .aresetn(aresetn), .d(flags_d), .q(flags_q));
endmodule

// Compares one group of bits of the search window with the same bits of the start sequence. A group is small enough for
// one LUT. The outputs follow one cycle after the input.
module spacelink_tmtc_start_group_5bit (
    input wire aclk,
    input wire aresetn,
    // A one for each bit of the group that differs from the start sequence.
    input wire [4:0] errors,
    // High if at most one bit agrees with the start sequence, so that the group looks inverted.
    output wire inverted,
    // High if the group equals its part of the start sequence, or the inverse of that part.
    output wire exact,
    // High if the group is within one bit of its part of the start sequence, or of the inverse of that part.
    output wire near
);
    // High if at most one bit differs from the start sequence.
    wire one_differs;
    // High if at most one bit agrees with the start sequence.
    wire one_agrees;
    // The registered outputs: bit 2 is `near`, bit 1 is `exact` and bit 0 is `inverted`.
    wire [2:0] flags_d;
    wire [2:0] flags_q;

    assign one_differs = ~(|errors[4:1]) | ~(|{errors[4:2], errors[0]}) | ~(|{errors[4:3], errors[1:0]})
        | ~(|{errors[4], errors[2:0]}) | ~(|errors[3:0]);
    assign one_agrees = (&errors[4:1]) | (&{errors[4:2], errors[0]}) | (&{errors[4:3], errors[1:0]})
        | (&{errors[4], errors[2:0]}) | (&errors[3:0]);
    assign flags_d = {one_differs | one_agrees, ~(|errors) | (errors == 5'd31), one_agrees};
    assign inverted = flags_q[0];
    assign exact = flags_q[1];
    assign near = flags_q[2];

    spacelink_tmtc_register #(.WIDTH(3), .RESET(3'h0))
        u_flags (.aclk(aclk), .aresetn(aresetn), .d(flags_d), .q(flags_q));
endmodule

// Computes the syndrome of one BCH codeword while it corrects and outputs the previous codeword (CCSDS 230.1-G-1
// 6.5.3.2).
//
// The buffer is a RAM rather than a shift register, so that a codeword is output even if no more symbols follow it.
module spacelink_tmtc_bch_corrector (
    input wire aclk,
    input wire aresetn,
    // High when `symbol` holds a received symbol.
    input wire valid,
    // The received symbol, as a hard decision. Valid while `valid` is high.
    input wire symbol,
    // Makes the next symbol the first of a codeword.
    input wire restart,
    // While low, symbols are still counted, but the end of a codeword does not raise `done`.
    input wire enable,
    // With `done`: allows the codeword to be output if it is accepted.
    input wire permit,
    // The position of `symbol` within its codeword, counted from 0.
    output wire [5:0] index,
    // High for one cycle after the last symbol of a codeword.
    output wire done,
    // With `done`: the received word is a valid codeword, or can be corrected.
    output wire accepted,
    // With `done`: the received word has an odd number of errors.
    output wire odd,
    // A corrected information bit. Valid while `data_valid` is high.
    output wire data,
    // High when `data` holds an information bit.
    output wire data_valid,
    // High from `done` until the codeword's last information bit, if any, has been output.
    output wire busy
);
    // The position of the first parity bit within a codeword, counted from 0.
    localparam [5:0] FIRST_PARITY = 6'd56;
    // The position of the last parity bit within a codeword, counted from 0.
    localparam [5:0] LAST_PARITY = 6'd62;
    // The polynomial x^6 + x + 1, without its x^6 term. The code's generator is (x^6 + x + 1)(x + 1).
    localparam [5:0] LOCATOR = 6'h03;
    // The syndrome of a single error in the first bit of a codeword.
    localparam [5:0] FIRST_POSITION = 6'h21;

    // The received symbol, inverted if it is a parity bit, because the parity bits are transmitted complemented.
    wire coded;
    // High when the last symbol of a codeword arrives while `enable` is high.
    wire ends;
    // High if the syndrome matches a single error at a position within the codeword.
    wire locatable;
    // The number of symbols of the current codeword received so far.
    reg [5:0] count_d;
    wire [5:0] count_q;
    // High if the next symbol is the filler bit, which ends the codeword.
    reg at_filler_d;
    wire at_filler_q;
    // The syndrome register: the symbols of the current codeword so far, modulo x^6 + x + 1.
    reg [5:0] syndrome_d;
    wire [5:0] syndrome_q;
    // The even/odd detector: the symbols of the current codeword so far, modulo x + 1.
    reg even_odd_d;
    wire even_odd_q;
    // The position location register. It is loaded with the syndrome of the codeword to be output, and multiplied by x
    // for each bit that is read out.
    reg [5:0] position_d;
    wire [5:0] position_q;
    // High if the codeword that is being output has odd parity, and so has an error to correct.
    reg hold_d;
    wire hold_q;
    // High for one cycle after the last symbol of a codeword.
    wire verdict_q;
    // Valid while `verdict` is high: the codeword is accepted.
    reg good_d;
    wire good_q;
    // The codeword buffer. One bank receives the incoming codeword while the other is read out.
    wire [6:0] buffer_write_address;
    wire [6:0] buffer_read_address;
    wire buffer_read_data;
    // The bank of the buffer that the incoming codeword is written to.
    wire bank_d;
    wire bank_q;
    // High while an accepted codeword is read out of the buffer.
    wire sending_d;
    wire sending_q;
    // Counts the information bits that are read out of the buffer.
    wire sent_restart;
    wire sent_ending;
    wire [5:0] sent_index;
    // The output information bit as it was received, before correction.
    wire out_data_d;
    wire out_data_q;
    // High if `out_data` is the bit in error, and must be inverted.
    wire out_flip_d;
    wire out_flip_q;
    // High when `out_data` holds an information bit.
    wire out_valid_q;

    // The parity bits are transmitted complemented.
    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign coded = symbol ^ ((count_q & FIRST_PARITY) == FIRST_PARITY);

    always @(*) begin
        count_d = count_q;
        at_filler_d = at_filler_q;
        syndrome_d = syndrome_q;
        even_odd_d = even_odd_q;
        if (restart | (valid & at_filler_q)) begin
            count_d = 6'd0;
            at_filler_d = 1'b0;
            syndrome_d = 6'd0;
            even_odd_d = 1'b0;
        end else if (valid) begin
            count_d = count_q + 6'd1;
            at_filler_d = (count_q & LAST_PARITY) == LAST_PARITY;
            syndrome_d = {syndrome_q[4:0], coded};
            if (syndrome_q[5]) begin
                syndrome_d = syndrome_d ^ LOCATOR;
            end
            even_odd_d = even_odd_q ^ coded;
        end
    end

    assign locatable = |syndrome_q;

    always @(*) begin
        // Accept or reject the codeword by 230.1-G-1 table 6-2, or by table 6-3 if the filler bit is checked.
        if (even_odd_q) begin
            good_d = locatable;
        end else begin
            good_d = ~(|syndrome_q);
        end
    end

    assign ends = valid & at_filler_q & enable;

    always @(*) begin
        position_d = position_q;
        hold_d = hold_q;
        if (~sending_q & ~verdict_q) begin
            position_d = syndrome_q;
            hold_d = even_odd_q;
        end else if (sending_q) begin
            position_d = {position_q[4:0], 1'b0};
            if (position_q[5]) begin
                position_d = position_d ^ LOCATOR;
            end
        end
    end

    // The two banks swap roles at the end of each codeword.
    assign bank_d = bank_q ^ ends;
    assign buffer_write_address = {bank_q, count_q};
    assign buffer_read_address = {~bank_q, sent_index};
    assign sent_restart = ~sending_q;
    assign sending_d = (verdict_q & good_q & permit) | (sending_q & ~sent_ending);
    assign out_data_d = buffer_read_data & sending_q;
    assign out_flip_d = hold_q & (position_q == FIRST_POSITION);
    assign index = count_q;
    assign done = verdict_q;
    assign accepted = good_q;
    assign odd = hold_q;
    assign data = out_data_q ^ out_flip_q;
    assign data_valid = out_valid_q;
    assign busy = verdict_q | sending_q | out_valid_q;

    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_at_filler (.aclk(aclk), .aresetn(aresetn), .d(at_filler_d), .q(at_filler_q));
    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
        u_syndrome (.aclk(aclk), .aresetn(aresetn), .d(syndrome_d), .q(syndrome_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_even_odd (.aclk(aclk), .aresetn(aresetn), .d(even_odd_d), .q(even_odd_q));
    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
        u_position (.aclk(aclk), .aresetn(aresetn), .d(position_d), .q(position_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_hold (.aclk(aclk), .aresetn(aresetn), .d(hold_d), .q(hold_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_verdict (.aclk(aclk), .aresetn(aresetn), .d(ends), .q(verdict_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_good (.aclk(aclk), .aresetn(aresetn), .d(good_d), .q(good_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_bank (.aclk(aclk), .aresetn(aresetn), .d(bank_d), .q(bank_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_sending (.aclk(aclk), .aresetn(aresetn), .d(sending_d), .q(sending_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_out_data (.aclk(aclk), .aresetn(aresetn), .d(out_data_d), .q(out_data_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_out_flip (.aclk(aclk), .aresetn(aresetn), .d(out_flip_d), .q(out_flip_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_out_valid (.aclk(aclk), .aresetn(aresetn), .d(sending_q), .q(out_valid_q));

    spacelink_tmtc_lut_ram #(.WIDTH(1), .ADDRESS(7)) u_buffer (
        .aclk(aclk),
        .write(valid),
        .write_address(buffer_write_address),
        .write_data(symbol),
        .read_address(buffer_read_address),
        .read_data(buffer_read_data)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tmtc_sent_phases u_sent (
        .aclk(aclk),
        .aresetn(aresetn),
        .restart(sent_restart),
        .ending(sent_ending),
        .index(sent_index)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tmtc_sent_phases (
    input wire aclk,
    input wire aresetn,
    // Returns the counter to the start of the data phase.
    input wire restart,
    // High if the next step is the last of its phase.
    output wire ending,
    // The number of steps taken in the current phase.
    output wire [5:0] index
);
    // The count at the last step but one of the data phase.
    localparam [5:0] DATA_PENULTIMATE = 6'd54;

    // High if the next step is the last but one of its phase.
    wire is_penultimate;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [5:0] count_d;
    wire [5:0] count_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;
    assign index = count_q;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign is_penultimate = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        if (restart) begin
            last_d = 1'b0;
        end else begin
            last_d = ~last_q & is_penultimate;
        end
    end

    always @(*) begin
        if (restart | last_q) begin
            count_d = 6'd0;
        end else begin
            count_d = count_q + 6'd1;
        end
    end

    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Derandomizes a CLTU's bits and delivers them as one packet (CCSDS 231.0-B-3 6.3.2).
//
// With octet output, each octet is held until the next bit arrives or the CLTU ends, because only then is its `tlast`
// known. If the FIFO is almost full when the next bit arrives, the held octet ends the packet and the rest of the CLTU
// is dropped.
module spacelink_tmtc_delivery (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each decoded bit.
    input wire valid,
    // The decoded bit; valid while `valid` is high.
    input wire data,
    // High while the receiver is inside a CLTU. The signal is low for at least one cycle between two CLTUs.
    input wire open,
    // High while bits are still to come from codewords that have already been accepted.
    input wire busy,
    // One packet for each CLTU.
    output wire m_axis_tdata,
    output wire m_axis_tvalid,
    output wire m_axis_tlast
);
    // Ports of u_sequence.
    wire sequence_mask;
    // High once the CLTU has ended, although some of its bits may still be on their way from the decoder.
    wire closing_d;
    wire closing_q;
    // High once the CLTU has ended and all its bits have arrived.
    wire flush_d;
    wire flush_q;

    assign closing_d = ~open | (closing_q & busy);
    assign flush_d = closing_q & ~busy;
    assign m_axis_tdata = data ^ sequence_mask;
    assign m_axis_tvalid = valid;
    assign m_axis_tlast = flush_q;

    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_closing (.aclk(aclk), .aresetn(aresetn), .d(closing_d), .q(closing_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_flush (.aclk(aclk), .aresetn(aresetn), .d(flush_d), .q(flush_q));

    // The bit transition generator, which outputs the telecommand pseudo-random sequence one bit at a time (CCSDS
    // 231.0-B-3 6.2).
    spacelink_tmtc_bit_randomizer u_sequence (
        .aclk(aclk),
        .aresetn(aresetn),
        .restart(flush_q),
        .step(valid),
        .mask(sequence_mask)
    );
endmodule

// The bit transition generator, which outputs the telecommand pseudo-random sequence one bit at a time (CCSDS 231.0-B-3
// 6.2).
module spacelink_tmtc_bit_randomizer (
    input wire aclk,
    input wire aresetn,
    // Returns to the start of the sequence. Has priority over `step`.
    input wire restart,
    // Advances to the next bit of the sequence.
    input wire step,
    // The current bit of the sequence.
    output wire mask
);
    // Bit i is the coefficient of x^i in h(x) = x^8 + x^6 + x^4 + x^3 + x^2 + x + 1.
    localparam [7:0] TAPS = 8'h5F;
    // The initial value of the LFSR: the first eight bits of the sequence.
    localparam [7:0] START = 8'hFF;

    // The LFSR, which holds eight consecutive bits of the sequence. Bit 0 is the current bit.
    reg [7:0] ahead_d;
    wire [7:0] ahead_q;

    assign mask = ahead_q[0];

    always @(*) begin
        ahead_d = ahead_q;
        if (restart) begin
            ahead_d = START;
        end else if (step) begin
            ahead_d = {^(ahead_q & TAPS), ahead_q[7:1]};
        end
    end

    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'hFF))
        u_ahead (.aclk(aclk), .aresetn(aresetn), .d(ahead_d), .q(ahead_q));
endmodule

// Splits the decoded data of one receiver's CLTUs into candidate frames, and checks whether each is good (ECSS-E-50-04
// 6.6 to 6.8). A good frame is complete, has a legal length and a correct FECF, and has a legal header for this
// spacecraft and one of its virtual channels.
//
// The check handles one bit per cycle, which keeps it small. It gives no reason for a bad frame: the frame decoder that
// all receivers share checks each frame again, and gives the verdict.
module spacelink_tmtc_frame_check (
    input wire aclk,
    input wire aresetn,
    // The decoded bits of each CLTU. `tlast` is high between CLTUs.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    input wire s_axis_tlast,
    // High for one cycle for each octet of a candidate frame.
    output wire octet_valid,
    // The candidate frame's octet; valid while `octet_valid` is high.
    output wire [7:0] octet,
    // High for one cycle after the last octet of a candidate frame.
    output wire finishes,
    // High with `finishes` if the candidate is a good frame.
    output wire is_good,
    // High with `finishes` if the candidate is a bad frame. A candidate that is neither good nor bad is the fill at the
    // end of the CLTU.
    output wire is_bad,
    // High inside a CLTU, and after it until the CLTU's last candidate frame has finished.
    output wire is_busy
);
    // This spacecraft's identifier.
    localparam [9:0] OWN_SCID = 10'd27;
    // Bit i is set if virtual channel i is one of this spacecraft's.
    localparam [63:0] CHANNELS = 64'h0000000000000001;
    // The smallest legal length field, which is that of a frame with one octet of data.
    localparam [9:0] SHORTEST_LENGTH = 10'd7;
    // The FECF's polynomial, without its highest term.
    localparam [15:0] POLYNOMIAL = 16'h1021;
    // The CRC register's value at the start of a frame.
    localparam [15:0] PRESET = 16'hFFFF;
    // Bit numbers, from the least significant.
    localparam VCID_FIELD = 2;
    localparam CUT_OFF = 5;

    // High for one cycle when `shifter` holds the candidate frame's last octet.
    wire ends;
    // The CRC's feedback bit. When it is high, the polynomial is XORed into the remainder.
    wire feedback;
    // The last eight decoded bits, with the newest in bit 0.
    reg [7:0] shifter_d;
    wire [7:0] shifter_q;
    // The number of bits received of the current octet.
    reg [2:0] bit_count_d;
    wire [2:0] bit_count_q;
    // High for one cycle when `shifter` holds a whole octet of a candidate frame.
    wire has_octet_d;
    wire has_octet_q;
    // Bit i is set once octet i of the candidate frame has been received.
    reg [3:0] seen_d;
    wire [3:0] seen_q;
    // The number of octets received of the candidate frame.
    reg [9:0] count_d;
    wire [9:0] count_q;
    // The frame's length field, which is its length in octets minus one.
    reg [9:0] length_d;
    wire [9:0] length_q;
    // High if the next octet is the candidate frame's last.
    wire at_end_d;
    wire at_end_q;
    // High if the length field leaves no room for data.
    wire too_short_d;
    wire too_short_q;
    // High if the header octets received so far are valid.
    reg header_ok_d;
    wire header_ok_q;
    // The CRC register: the remainder of the frame's division by the FECF's polynomial (ECSS-E-50-04 6.2.4.3).
    reg [15:0] remainder_d;
    wire [15:0] remainder_q;
    // High if the bit of the previous cycle left a CRC remainder of zero. Always high if frames have no FECF.
    wire fecf_ok_d;
    wire fecf_ok_q;
    // High while the rest of this CLTU is ignored, because it can hold no further frame.
    wire ignoring_d;
    wire ignoring_q;
    // High for one cycle after a candidate frame has ended.
    wire finished_d;
    wire finished_q;
    // High with `finished` if the candidate is a good frame.
    wire good_d;
    wire good_q;

    always @(*) begin
        shifter_d = shifter_q;
        if (s_axis_tvalid) begin
            shifter_d = {shifter_q[6:0], s_axis_tdata};
        end
    end

    always @(*) begin
        bit_count_d = bit_count_q;
        if (s_axis_tlast) begin
            bit_count_d = 3'd0;
        end else if (s_axis_tvalid) begin
            bit_count_d = bit_count_q + 3'd1;
        end
    end

    assign has_octet_d = s_axis_tvalid & (&bit_count_q) & ~ignoring_q;

    always @(*) begin
        seen_d = seen_q;
        count_d = count_q;
        if (finished_q) begin
            seen_d = 4'd0;
            count_d = 10'd0;
        end else if (has_octet_q) begin
            seen_d = {seen_q[2:0], 1'b1};
            count_d = count_q + 10'd1;
        end
    end

    always @(*) begin
        header_ok_d = header_ok_q;
        if (has_octet_q) begin
            if (~seen_q[0]) begin
                // Octet 0 has the version, the bypass and control command flags, two spare bits and the top two bits of
                // the spacecraft identifier. The flags 01 are not allowed.
                header_ok_d = ~(|shifter_q[7:6]) & ~(|shifter_q[3:2]) & (shifter_q[5:4] != 2'd1)
                    & (shifter_q[1:0] == OWN_SCID[9:8]);
            end else if (~seen_q[1]) begin
                header_ok_d = header_ok_q & (shifter_q == OWN_SCID[7:0]);
            end else if (~seen_q[2]) begin
                header_ok_d = header_ok_q & CHANNELS[shifter_q[VCID_FIELD +: 6]];
            end
        end
    end

    always @(*) begin
        length_d = length_q;
        // The length field is the last 10 bits of octets 2 and 3.
        if (has_octet_q & ~seen_q[3]) begin
            length_d = {length_q[1:0], shifter_q};
        end
    end

    assign too_short_d = length_q < SHORTEST_LENGTH;
    assign at_end_d = seen_q[3] & ((too_short_q & count_q[CUT_OFF]) | (~too_short_q & (count_q == length_q)));
    assign feedback = remainder_q[15] ^ s_axis_tdata;
    assign fecf_ok_d = ~feedback & ~(|remainder_q[14:0]);

    always @(*) begin
        remainder_d = remainder_q;
        // The CRC is preset with a frame's last bit, because the next frame's first bit may come in the next cycle.
        if (s_axis_tlast | (s_axis_tvalid & (&bit_count_q) & at_end_q)) begin
            remainder_d = PRESET;
        end else if (s_axis_tvalid) begin
            remainder_d = {remainder_q[14:0], 1'b0};
            if (feedback) begin
                remainder_d = remainder_d ^ POLYNOMIAL;
            end
        end
    end

    assign ends = has_octet_q & at_end_q;
    assign finished_d = ends | (s_axis_tlast & seen_q[0] & ~finished_q);
    assign good_d = ends & ~too_short_q & header_ok_q & fecf_ok_q;
    assign ignoring_d = ~s_axis_tlast & (ignoring_q | ends);
    assign is_busy = ~s_axis_tlast | seen_q[0];
    assign octet_valid = has_octet_q;
    assign octet = shifter_q;
    assign finishes = finished_q;
    assign is_good = good_q;
    assign is_bad = finished_q & ~good_q;

    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_shifter (.aclk(aclk), .aresetn(aresetn), .d(shifter_d), .q(shifter_q));
    spacelink_tmtc_register #(.WIDTH(3), .RESET(3'h0))
        u_bit_count (.aclk(aclk), .aresetn(aresetn), .d(bit_count_d), .q(bit_count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_has_octet (.aclk(aclk), .aresetn(aresetn), .d(has_octet_d), .q(has_octet_q));
    spacelink_tmtc_register #(.WIDTH(4), .RESET(4'h0)) u_seen (.aclk(aclk), .aresetn(aresetn), .d(seen_d), .q(seen_q));
    spacelink_tmtc_register #(.WIDTH(10), .RESET(10'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tmtc_register #(.WIDTH(10), .RESET(10'h0))
        u_length (.aclk(aclk), .aresetn(aresetn), .d(length_d), .q(length_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_at_end (.aclk(aclk), .aresetn(aresetn), .d(at_end_d), .q(at_end_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_too_short (.aclk(aclk), .aresetn(aresetn), .d(too_short_d), .q(too_short_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_header_ok (.aclk(aclk), .aresetn(aresetn), .d(header_ok_d), .q(header_ok_q));
    spacelink_tmtc_register #(.WIDTH(16), .RESET(16'hFFFF))
        u_remainder (.aclk(aclk), .aresetn(aresetn), .d(remainder_d), .q(remainder_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h1))
        u_fecf_ok (.aclk(aclk), .aresetn(aresetn), .d(fecf_ok_d), .q(fecf_ok_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_ignoring (.aclk(aclk), .aresetn(aresetn), .d(ignoring_d), .q(ignoring_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_finished (.aclk(aclk), .aresetn(aresetn), .d(finished_d), .q(finished_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_good (.aclk(aclk), .aresetn(aresetn), .d(good_d), .q(good_q));
endmodule

// Measures the length of a tick (the merger's time unit, a few symbols) in cycles, at one receiver's symbol rate. Each
// measurement is the mean over a run of 32 or 64 consecutive symbols.
module spacelink_tmtc_symbol_period (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each symbol.
    input wire symbol_valid,
    // The length of a tick in cycles, measured over the latest complete run of symbols.
    output wire [28:0] period
);
    // The value of `symbols` when the last symbol of a run arrives.
    localparam [5:0] LAST_SYMBOL = 6'd63;

    // The number of symbols so far in the current run.
    reg [5:0] symbols_d;
    wire [5:0] symbols_q;
    // High for one cycle after the last symbol of a run.
    wire run_ended_d;
    wire run_ended_q;
    // The number of cycles so far in the current run.
    reg [30:0] clocks_d;
    wire [30:0] clocks_q;
    // The length of a tick in cycles, measured over the latest complete run of symbols.
    reg [28:0] measured_d;
    wire [28:0] measured_q;

    always @(*) begin
        symbols_d = symbols_q;
        if (symbol_valid) begin
            symbols_d = symbols_q + 6'd1;
        end
    end

    assign run_ended_d = symbol_valid & (symbols_q == LAST_SYMBOL);

    always @(*) begin
        clocks_d = clocks_q + 31'd1;
        if (run_ended_q) begin
            clocks_d = 31'd1;
        end
    end

    always @(*) begin
        measured_d = measured_q;
        if (run_ended_q) begin
            measured_d = clocks_q[30:2];
        end
    end

    assign period = measured_q;

    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
        u_symbols (.aclk(aclk), .aresetn(aresetn), .d(symbols_d), .q(symbols_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_run_ended (.aclk(aclk), .aresetn(aresetn), .d(run_ended_d), .q(run_ended_q));
    spacelink_tmtc_register #(.WIDTH(31), .RESET(31'h0))
        u_clocks (.aclk(aclk), .aresetn(aresetn), .d(clocks_d), .q(clocks_q));
    spacelink_tmtc_register #(.WIDTH(29), .RESET(29'h0))
        u_measured (.aclk(aclk), .aresetn(aresetn), .d(measured_d), .q(measured_q));
endmodule

// Stores one receiver's candidate frames in a ring buffer, and keeps a descriptor for each frame that waits for the
// merger. The oldest waiting frame is called the head.
//
// Time is counted in ticks of a few symbols. The horizon is the time up to which the merger has processed the queues. A
// good frame waits so that its copies, which are the same frame from other receivers, can arrive.
//
// A descriptor has the addresses of both ends of its frame, and is erased when its frame leaves. So an upset of any one
// pointer gives a run of octets that disagrees with its length field, and never repeats an old frame.
module spacelink_tmtc_frame_queue (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each octet of a candidate frame.
    input wire write,
    // The candidate frame's octet; valid while `write` is high.
    input wire [7:0] octet,
    // High for one cycle after the last octet of a candidate frame.
    input wire finishes,
    // High with `finishes` if the candidate is to be queued. Otherwise the candidate is dropped.
    input wire keeps,
    // High with `finishes` if the candidate is a good frame.
    input wire is_good,
    // The time, in ticks, up to which this receiver has decoded its input. A queued frame gets this value as its time
    // stamp.
    input wire [6:0] progress,
    // The horizon: the time, in ticks, up to which the merger has processed the queues.
    input wire [6:0] horizon,
    // High when the horizon has caught up with the current time.
    input wire is_present,
    // High while this queue's receiver may be receiving or decoding a frame.
    input wire is_receiving,
    // High when no queue's `may_get_copy` output is high.
    input wire has_all_copies,
    // High when some queue's `is_next` output is high.
    input wire has_next,
    // High while the merger is idle. The read pointer then returns to the head's first octet.
    input wire rewinds,
    // High if this queue is the leader, whose head the merger passes on.
    input wire leads,
    // High for one cycle to read the head's next octet.
    input wire read,
    // High in the third cycle after `read`, when `sent_octet` is valid.
    input wire compares,
    // The octet that the merger has read from the leading queue; valid while `compares` is high.
    input wire [7:0] sent_octet,
    // High for one cycle to remove the head.
    input wire remove,
    // The octet that was read; valid from the second cycle after `read`.
    output wire [7:0] read_octet,
    // High in the cycle after `read` if the octet that was read is the head's last.
    output wire is_last,
    // High while the queue holds a frame and the head is a good frame.
    output wire has_good_head,
    // High when the head has finished waiting, and is ready to be passed on.
    output wire is_due,
    // High if the head is the oldest good frame in any queue, and has waited the minimum time.
    output wire is_next,
    // High if the head is a good frame that ended no later than the horizon, and its octets so far equal those of the
    // leading queue's head.
    output wire is_copy,
    // High if the head is not a good frame that ended by the horizon, but the queue may still get such a head.
    output wire may_get_copy,
    // High if `progress` is later than the horizon.
    output wire is_ahead
);
    // The maximum number of ticks for which a good frame waits for its copies.
    localparam [5:0] WINDOW = 6'd12;
    // The minimum number of ticks for which a good frame waits for its copies.
    localparam [5:0] LEAST_WAIT = 6'd3;
    // Bit numbers, from the least significant.
    localparam END = 11;
    localparam OCCUPIED = 22;
    localparam GOOD = 23;

    // High if the descriptor that is being read lies between the head and the tail.
    wire has_descriptor;
    // The head's age: the horizon minus the head's time stamp, as a signed number of ticks.
    wire [6:0] age;
    // `age` without its sign bit, which makes the comparisons smaller; valid if the age is not negative.
    wire [5:0] waited;
    // The ring buffer for the octets of the candidate frames.
    wire ring_read;
    wire [7:0] ring_read_data;
    // The ring buffer's output, registered. A block RAM's output comes too late in its cycle to drive any logic.
    wire [7:0] fetched_q;
    // The address at which the next octet is written.
    reg [10:0] write_pointer_d;
    wire [10:0] write_pointer_q;
    // The address of the first octet of the candidate frame that is being written.
    reg [10:0] frame_start_d;
    wire [10:0] frame_start_q;
    // The address of the next octet to read.
    reg [10:0] read_pointer_d;
    wire [10:0] read_pointer_q;
    // One descriptor per frame. From the highest bit down: the time stamp, the good flag, the occupied flag, the
    // address after the frame's last octet, and the address of its first octet.
    wire descriptors_write;
    reg [4:0] descriptors_write_address;
    wire [30:0] descriptors_write_data;
    wire [30:0] descriptors_read_data;
    // The index at which the next descriptor is written.
    reg [4:0] tail_d;
    wire [4:0] tail_q;
    // The index of the head's descriptor.
    reg [4:0] head_d;
    wire [4:0] head_q;
    // High while the head's descriptor waits to be erased, which happens as soon as the write port is free.
    wire removing_d;
    wire removing_q;
    // High while the queue holds a frame.
    wire waiting_d;
    wire waiting_q;
    // High while the queue holds a frame and the head is a good frame.
    wire good_d;
    wire good_q;
    // High if the head's time stamp is no later than the horizon.
    wire visible_d;
    wire visible_q;
    // High if the head's time stamp is at least `window` ticks before the horizon; valid while `visible` is high.
    wire expired_d;
    wire expired_q;
    // High if the head's time stamp is at least `least_wait` ticks before the horizon; valid while `visible` is high.
    // By then, every receiver that will give a copy of the head has entered its CLTU.
    wire has_waited_d;
    wire has_waited_q;
    // High if the head is the oldest good frame in any queue, and has waited for `least_wait` ticks.
    wire oldest_d;
    wire oldest_q;
    // High if, in the previous cycle, the receiver was busy or the queue had a descriptor.
    wire active_d;
    wire active_q;
    // High when the ring buffer or the descriptor memory is about three quarters full. The head then waits no longer.
    wire almost_full_d;
    wire almost_full_q;
    // High while the head may still be a copy of the leading queue's head. The first octet that differs clears the
    // flag.
    reg matching_d;
    wire matching_q;

    always @(*) begin
        write_pointer_d = write_pointer_q;
        if (write) begin
            write_pointer_d = write_pointer_q + 11'd1;
        end
    end

    always @(*) begin
        frame_start_d = frame_start_q;
        if (finishes) begin
            frame_start_d = write_pointer_q;
        end
    end

    assign has_descriptor = head_q != tail_q;

    // One port writes a new descriptor at the tail, or erases the head's by clearing its OCCUPIED bit.
    assign descriptors_write = keeps | removing_q;
    assign descriptors_write_data = {progress, is_good, keeps, write_pointer_q, frame_start_q};

    always @(*) begin
        tail_d = tail_q;
        descriptors_write_address = head_q;
        if (keeps) begin
            descriptors_write_address = tail_q;
            tail_d = tail_q + 5'd1;
        end
    end

    assign removing_d = remove | (removing_q & keeps);

    always @(*) begin
        head_d = head_q;
        // The head index advances once the descriptor at that index has been erased.
        if (has_descriptor & ~descriptors_read_data[OCCUPIED]) begin
            head_d = head_q + 5'd1;
        end
    end

    assign waiting_d = has_descriptor & descriptors_read_data[OCCUPIED];
    assign good_d = waiting_d & descriptors_read_data[GOOD];
    assign age = horizon - descriptors_read_data[30:24];
    assign visible_d = ~age[6];
    assign waited = age[5:0];
    assign expired_d = waited >= WINDOW;
    assign has_waited_d = waited >= LEAST_WAIT;
    wire [4:0] almost_full_difference = tail_q - head_q;
    wire [2:0] almost_full_difference_2 = write_pointer_q[10:8] - descriptors_read_data[10:8];
    assign almost_full_d = (&almost_full_difference[4:3]) | (&almost_full_difference_2[2:1]);

    // The horizon advances one tick at a time, so the first head to reach the minimum wait is the oldest. If frames can
    // end within one window, no head is marked as the oldest and each waits the whole window, because a copy may then
    // arrive behind another queue's head.
    assign oldest_d = good_q & visible_q & has_waited_q & (oldest_q | ~has_next);
    assign active_d = is_receiving | has_descriptor;

    // A bad frame is due at once, because it has no copies to wait for. So is a frame with a time stamp in the future,
    // which only an upset can cause.
    assign is_due = waiting_q & (~good_q | almost_full_q | (~visible_q & is_present)
        | (visible_q & (expired_q | (oldest_q & has_all_copies))));
    assign may_get_copy = active_q & ~(good_q & visible_q);
    assign is_ahead = ~is_present;

    always @(*) begin
        read_pointer_d = read_pointer_q;
        matching_d = matching_q;
        if (rewinds) begin
            read_pointer_d = descriptors_read_data[10:0];
            matching_d = good_q & visible_q;
        end else begin
            if (read) begin
                read_pointer_d = read_pointer_q + 11'd1;
            end
            if (compares & (fetched_q != sent_octet)) begin
                matching_d = 1'b0;
            end
        end
    end

    assign ring_read = read & (leads | matching_q);
    assign read_octet = fetched_q;
    assign is_last = read_pointer_q == descriptors_read_data[END +: 11];
    assign has_good_head = good_q;
    assign is_next = oldest_q;
    assign is_copy = matching_q;

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{almost_full_difference[2:0], almost_full_difference_2[0]};

    spacelink_tmtc_data_register #(.WIDTH(8)) u_fetched (.aclk(aclk), .d(ring_read_data), .q(fetched_q));
    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_write_pointer (.aclk(aclk), .aresetn(aresetn), .d(write_pointer_d), .q(write_pointer_q));
    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_frame_start (.aclk(aclk), .aresetn(aresetn), .d(frame_start_d), .q(frame_start_q));
    spacelink_tmtc_data_register #(.WIDTH(11)) u_read_pointer (.aclk(aclk), .d(read_pointer_d), .q(read_pointer_q));
    spacelink_tmtc_register #(.WIDTH(5), .RESET(5'h0)) u_tail (.aclk(aclk), .aresetn(aresetn), .d(tail_d), .q(tail_q));
    spacelink_tmtc_register #(.WIDTH(5), .RESET(5'h0)) u_head (.aclk(aclk), .aresetn(aresetn), .d(head_d), .q(head_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_removing (.aclk(aclk), .aresetn(aresetn), .d(removing_d), .q(removing_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_waiting (.aclk(aclk), .aresetn(aresetn), .d(waiting_d), .q(waiting_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_good (.aclk(aclk), .aresetn(aresetn), .d(good_d), .q(good_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_visible (.aclk(aclk), .aresetn(aresetn), .d(visible_d), .q(visible_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_expired (.aclk(aclk), .aresetn(aresetn), .d(expired_d), .q(expired_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_has_waited (.aclk(aclk), .aresetn(aresetn), .d(has_waited_d), .q(has_waited_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_oldest (.aclk(aclk), .aresetn(aresetn), .d(oldest_d), .q(oldest_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_active (.aclk(aclk), .aresetn(aresetn), .d(active_d), .q(active_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_almost_full (.aclk(aclk), .aresetn(aresetn), .d(almost_full_d), .q(almost_full_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_matching (.aclk(aclk), .aresetn(aresetn), .d(matching_d), .q(matching_q));

    spacelink_tmtc_block_ram #(.WIDTH(8), .ADDRESS(11)) u_ring (
        .aclk(aclk),
        .write(write),
        .write_address(write_pointer_q),
        .write_data(octet),
        .read(ring_read),
        .read_address(read_pointer_q),
        .read_data(ring_read_data)
    );

    spacelink_tmtc_lut_ram #(.WIDTH(31), .ADDRESS(5)) u_descriptors (
        .aclk(aclk),
        .write(descriptors_write),
        .write_address(descriptors_write_address),
        .write_data(descriptors_write_data),
        .read_address(head_q),
        .read_data(descriptors_read_data)
    );
endmodule

// Passes the frames of all the receivers' queues on to the frame decoder, the oldest first. A frame that several
// receivers heard is passed on once.
//
// The merger works through the frames' time stamps in order. The time that it has reached is called the horizon, and
// follows the current time one tick (a few symbol times) at a time. A frame that is stamped later than the horizon is
// not considered yet.
//
// The first frame in a queue is its head. When a head has waited long enough for its copies, its queue becomes the
// leader. The merger reads the leader's head, and reads the head of every other queue in step with it. A head that has
// the same octets is a copy, and is removed together with the leader's head.
module spacelink_tmtc_merger (
    input wire aclk,
    input wire aresetn,
    // One bit per queue: high when the queue's head is ready to be passed on.
    input wire [1:0] due,
    // One bit per queue: high if the queue's head is a good frame.
    input wire [1:0] good,
    // One bit per queue: high while the queue's head matches all the octets read so far of the leader's head.
    input wire [1:0] copies,
    // One bit per queue: high in the cycle after `read` if the octet that was read is the last of the queue's head.
    input wire [1:0] last_octets,
    // The octet that was read from the leading queue; valid from the second cycle after `read`.
    input wire [7:0] read_octet,
    // High when every receiver has decoded its input beyond the horizon, so that the horizon may advance.
    input wire all_ahead,
    // The horizon: the time, in ticks, up to which the merger has processed the queues.
    output wire [6:0] horizon,
    // The index of the leading queue, whose head is passed on.
    output wire leader,
    // High while no frame is being read, from 64 cycles after the previous frame that was passed on.
    output wire is_idle,
    // High for one cycle to make every queue read the next octet of its head.
    output wire read,
    // High for one cycle to make every queue compare the octet that it has read with `octet`.
    output wire compares,
    // One bit per queue: high for one cycle to remove the queue's head.
    output reg [1:0] removes,
    // High for one cycle for each octet of an output frame. A frame has one octet in every second cycle.
    output wire octet_valid,
    // The frame octet; valid while `octet_valid` is high.
    output wire [7:0] octet,
    // High from a frame's last octet until the next frame's first.
    output wire is_last,
    // High if the frame that is being passed on passed its receiver's check.
    output wire is_good
);
    // High in the cycles in which the merger may start a frame or move the horizon. That is every fourth cycle between
    // frames, because the queues need three cycles to react.
    wire decides;
    // High if no frame is ready, so that the horizon may move; valid while `decides` is high.
    wire moves_horizon;
    // High if the merger is to start reading the leader's head; valid while `decides` is high.
    wire starts;
    // One-hot: the leading queue.
    wire [1:0] leader_bit;
    // High if another octet is to be read; valid in the cycle after `read`.
    wire has_more_octets;
    // The horizon: the time, in ticks, up to which the merger has processed the queues.
    reg [6:0] horizon_tick_d;
    wire [6:0] horizon_tick_q;
    // The index of the leading queue, whose head is passed on.
    reg leading_d;
    wire leading_q;
    // High while a frame is being read.
    reg sending_d;
    wire sending_q;
    // High if an octet was read in the previous cycle.
    wire fetched_q;
    // High two cycles after a read, when the octet is on `read_octet`.
    wire arrived_q;
    // High for one cycle when `sent` holds a new octet.
    wire offered_q;
    // The output register for the frame's octets.
    reg [7:0] sent_d;
    wire [7:0] sent_q;
    // High if `sent` holds the last octet of its frame. The flag stays high between frames.
    reg last_d;
    wire last_q;
    // High for one cycle after a frame's last octet was in `sent`.
    wire done_d;
    wire done_q;
    // High if the leading queue's head is a good frame.
    wire leader_is_good_d;
    wire leader_is_good_q;
    // The number of cycles since the previous frame was read, modulo 64.
    reg [5:0] gap_cycles_d;
    wire [5:0] gap_cycles_q;
    // High once the gap of 64 cycles after the previous frame has passed. The gap lets that frame's verdict be counted.
    reg gap_elapsed_d;
    wire gap_elapsed_q;

    assign decides = gap_elapsed_q & (&gap_cycles_q[1:0]);
    assign leader_bit = 2'd1 << leading_q;
    assign moves_horizon = ~(|due);
    assign starts = |due;

    // Only an upset can make `leading` an index for which there is no queue. Such an index ends the frame.
    assign has_more_octets = |(~last_octets & leader_bit);

    always @(*) begin
        sending_d = sending_q;
        gap_elapsed_d = gap_elapsed_q;
        gap_cycles_d = gap_cycles_q + 6'd1;
        if (sending_q) begin
            gap_cycles_d = 6'd0;
            gap_elapsed_d = 1'b0;
        end else if (decides & starts) begin
            sending_d = 1'b1;
            gap_elapsed_d = 1'b0;
        end else if (&gap_cycles_q) begin
            gap_elapsed_d = 1'b1;
        end
        if (fetched_q) begin
            sending_d = has_more_octets;
        end
    end

    always @(*) begin
        leading_d = leading_q;
        if (gap_elapsed_q) begin
            if (due[1]) begin
                leading_d = 1'b1;
            end
            if (due[0]) begin
                leading_d = 1'b0;
            end
        end
    end

    always @(*) begin
        horizon_tick_d = horizon_tick_q;
        if (decides & moves_horizon) begin
            if (all_ahead) begin
                horizon_tick_d = horizon_tick_q + 7'd1;
            end
        end
    end

    assign read = sending_q & ~fetched_q;

    always @(*) begin
        sent_d = sent_q;
        last_d = last_q;
        if (arrived_q) begin
            sent_d = read_octet;
            last_d = ~sending_q;
        end else if (gap_elapsed_q) begin
            last_d = 1'b1;
        end
    end

    assign leader_is_good_d = |(good & leader_bit);
    assign done_d = offered_q & last_q;

    always @(*) begin
        removes = 2'd0;
        if (done_q) begin
            removes = leader_bit;
            if (leader_is_good_q) begin
                removes = leader_bit | copies;
            end
        end
    end

    assign horizon = horizon_tick_q;
    assign leader = leading_q;
    assign is_idle = gap_elapsed_q;
    assign compares = offered_q;
    assign octet_valid = offered_q;
    assign octet = sent_q;
    assign is_last = last_q;
    assign is_good = leader_is_good_q;

    spacelink_tmtc_register #(.WIDTH(7), .RESET(7'h0))
        u_horizon_tick (.aclk(aclk), .aresetn(aresetn), .d(horizon_tick_d), .q(horizon_tick_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_leading (.aclk(aclk), .aresetn(aresetn), .d(leading_d), .q(leading_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_sending (.aclk(aclk), .aresetn(aresetn), .d(sending_d), .q(sending_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_fetched (.aclk(aclk), .aresetn(aresetn), .d(read), .q(fetched_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_arrived (.aclk(aclk), .aresetn(aresetn), .d(fetched_q), .q(arrived_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_offered (.aclk(aclk), .aresetn(aresetn), .d(arrived_q), .q(offered_q));
    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0)) u_sent (.aclk(aclk), .aresetn(aresetn), .d(sent_d), .q(sent_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h1)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_done (.aclk(aclk), .aresetn(aresetn), .d(done_d), .q(done_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_leader_is_good (.aclk(aclk), .aresetn(aresetn), .d(leader_is_good_d), .q(leader_is_good_q));
    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
        u_gap_cycles (.aclk(aclk), .aresetn(aresetn), .d(gap_cycles_d), .q(gap_cycles_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_gap_elapsed (.aclk(aclk), .aresetn(aresetn), .d(gap_elapsed_d), .q(gap_elapsed_q));
endmodule

// Chooses the holder: the one receiver whose CLTUs, corrections and bad frames the shared counters count. A signal that
// several receivers hear is then counted once. The choice has no effect on which frames are accepted.
module spacelink_tmtc_holder (
    input wire aclk,
    input wire aresetn,
    // One bit per receiver: high while the receiver is inside a CLTU.
    input wire [1:0] decoding,
    // The register RECEIVER_ENABLE. A holder whose bit is clear is replaced by any enabled receiver that enters a CLTU.
    input wire [1:0] enabled,
    // One bit per receiver: high for one cycle after a good frame was passed on, if the receiver had that frame.
    input wire [1:0] had_frame,
    // One-hot: the holder.
    output wire [1:0] holder
);
    // One bit per receiver: high for one cycle when the receiver has found a start sequence.
    wire [1:0] opening;
    // One-hot: the holder.
    reg [1:0] chosen_d;
    wire [1:0] chosen_q;
    // The value of `decoding` in the previous cycle.
    wire [1:0] was_decoding_q;
    // One bit per receiver: high if the receiver qualified to become the holder in the previous cycle.
    reg [1:0] claims_d;
    wire [1:0] claims_q;

    assign opening = decoding & ~was_decoding_q;

    always @(*) begin
        claims_d = 2'd0;
        if ((|had_frame) & ~(|(had_frame & chosen_q))) begin
            // A holder that has missed a good frame is replaced by a receiver that had the frame.
            claims_d = had_frame;
        end else if (~(|(decoding & chosen_q))) begin
            claims_d = opening;
        end else if (~(|(enabled & chosen_q))) begin
            claims_d = opening & enabled;
        end
    end

    always @(*) begin
        chosen_d = chosen_q;
        if (|claims_q) begin
            // If several receivers qualify, the one with the lowest index becomes the holder.
            chosen_d = claims_q & ~(claims_q - 2'd1);
        end
    end

    assign holder = chosen_q;

    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h1))
        u_chosen (.aclk(aclk), .aresetn(aresetn), .d(chosen_d), .q(chosen_q));
    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h0))
        u_was_decoding (.aclk(aclk), .aresetn(aresetn), .d(decoding), .q(was_decoding_q));
    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h0))
        u_claims (.aclk(aclk), .aresetn(aresetn), .d(claims_d), .q(claims_q));
endmodule

// Gives a pulse, called a tick, every `period` cycles.
module spacelink_tmtc_ticker (
    input wire aclk,
    input wire aresetn,
    // The number of cycles from one tick to the next.
    input wire [28:0] period,
    // High for one cycle at the end of each period.
    output wire tick
);
    // The cycle counter. It starts at 2, because the comparison and the restart take one cycle each.
    reg [28:0] clocks_d;
    wire [28:0] clocks_q;
    // High for one cycle after `clocks` has reached `period`.
    wire elapsed_d;
    wire elapsed_q;

    always @(*) begin
        clocks_d = clocks_q + 29'd1;
        if (elapsed_q) begin
            clocks_d = 29'd2;
        end
    end

    // The comparison only tests that every bit that is set in `period` is also set in the count. The first such count
    // is `period` itself. If `period` has just dropped below the count, such a count still comes within two periods.
    assign elapsed_d = ~(|(period & ~clocks_q)) & ~elapsed_q;
    assign tick = elapsed_q;

    spacelink_tmtc_register #(.WIDTH(29), .RESET(29'h2))
        u_clocks (.aclk(aclk), .aresetn(aresetn), .d(clocks_d), .q(clocks_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_elapsed (.aclk(aclk), .aresetn(aresetn), .d(elapsed_d), .q(elapsed_q));
endmodule

// The frame checker validates the frames in the data that a receiver has decoded, while the buffer stores them. When a
// frame has passed the checker, FARM-1 and any segment check decide whether the buffer keeps its data field as a frame
// data unit (FDU) (ECSS-E-50-04 6.1.2).
module spacelink_tmtc_tc_decoder (
    input wire aclk,
    input wire aresetn,
    // High while the radio has bit lock. While low, any CLTU ends and symbols are ignored.
    input wire channel_active,
    // One bit per receiver: high while the receiver has a carrier. It is only reported, in the CLCW and the register
    // RECEIVERS. Asynchronous.
    input wire rf_available,
    // The output stream.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // High for the whole FDU if this virtual channel lost an FDU since its previous one.
    output wire m_axis_tuser,
    // The CLCW of each uplink channel, with the status field that software has written. The port has 32 bits for each
    // channel, with the first channel of `vcid` in the lowest bits.
    output wire [31:0] clcw,
    // High for one cycle when a frame's verdict is ready.
    output wire frame_done,
    // Valid with `frame_done`: 0 for an accepted FDU, 1 for a control command or MAP reset that the core has executed
    // itself, or else the reason why the frame was discarded.
    output wire [3:0] verdict,
    // Valid with `frame_done`: the frame's virtual channel field.
    output wire [5:0] frame_vcid,
    // High with `frame_done` if the frame, of type BD, erased the FDUs waiting on its channel.
    output wire overwritten,
    // High for one cycle for each octet of a candidate frame, and never in two cycles in a row.
    input wire octet_valid,
    // The octet of the candidate frame, valid with `octet_valid`.
    input wire [7:0] octet,
    // High from a candidate frame's last octet until the next one's first.
    input wire is_last
);
    // An FDU was accepted.
    localparam [3:0] VERDICT_FDU = 4'd0;
    // A control command or a MAP reset was executed.
    localparam [3:0] VERDICT_EXECUTED = 4'd1;
    // Bit numbers, from the least significant.
    localparam SETS_VR = 7;

    // High for one cycle when a frame has passed the checker, as an FDU or as a control command.
    wire passed;
    // High for one cycle when FARM-1 accepts an FDU that is not for the command pulse unit.
    wire is_fdu;
    // High when an FDU is to be stored but its channel has no room for it, so the waiting FDUs must be erased.
    wire erases;
    // High if the checker's verdict is a valid frame of type AD or BD, which holds data.
    wire holds_data;
    // High if the checker's verdict is a valid frame of type BC, which holds a control command.
    wire holds_command;
    // Ports of u_checker.
    wire checker_keep;
    wire checker_nearly_last;
    wire checker_forget;
    wire checker_done;
    wire [3:0] checker_verdict;
    wire checker_bypass;
    wire [7:0] checker_number;
    wire [7:0] checker_first;
    // Ports of u_buffer.
    wire buffer_deciding;
    reg buffer_commit;
    reg buffer_erase;
    wire buffer_available;
    wire buffer_crowded;
    // Ports of u_farm_0.
    wire farm_0_is_unlock;
    wire [3:0] farm_0_discard_reason;
    wire farm_0_is_addressed;
    // Two flags for the CLCW: No RF Available in bit 1, and No Bit Lock in bit 0.
    wire [1:0] radio_d;
    wire [1:0] radio_q;
    // High for one cycle when the final verdict on a frame is ready.
    wire done_q;
    // The final verdict code of the frame, valid while `done` is high.
    reg [3:0] result_d;
    wire [3:0] result_q;
    // High to make the buffers discard the octets of the current frame, unless the frame is committed.
    wire forget_q;
    // High for one cycle to make the buffer of the frame's channel keep the frame.
    wire commit_q;
    // High for one cycle to make the buffer of the frame's channel erase its waiting FDUs.
    wire erase_q;

    assign radio_d = {~rf_available, ~channel_active};
    assign holds_data = checker_verdict == VERDICT_FDU;
    assign holds_command = checker_verdict == VERDICT_EXECUTED;
    assign passed = checker_done & (holds_data | holds_command);
    assign farm_0_is_unlock = ~checker_first[SETS_VR];
    assign is_fdu = checker_done & holds_data & (farm_0_discard_reason == VERDICT_FDU);

    // FARM-1 discards a type-AD frame for which there is no room, so only a type-BD frame causes an erasure (7.5.4.2).
    assign erases = is_fdu & buffer_crowded & farm_0_is_addressed;

    always @(*) begin
        if (~holds_data) begin
            result_d = checker_verdict;
        end else if (farm_0_discard_reason != VERDICT_FDU) begin
            result_d = farm_0_discard_reason;
        end else begin
            // The segment checks give VERDICT_FDU unless they withhold the segment.
            result_d = 4'd0;
        end
    end

    assign buffer_deciding = checker_done | done_q;

    always @(*) begin
        buffer_commit = 1'b0;
        if (commit_q) begin
            buffer_commit = farm_0_is_addressed;
        end
    end

    always @(*) begin
        buffer_erase = 1'b0;
        if (erase_q) begin
            buffer_erase = farm_0_is_addressed;
        end
    end

    assign frame_done = done_q;
    assign verdict = result_q;
    assign overwritten = erase_q;

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{checker_first[6:0]};

    spacelink_tmtc_data_register #(.WIDTH(2)) u_radio (.aclk(aclk), .d(radio_d), .q(radio_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_done (.aclk(aclk), .aresetn(aresetn), .d(checker_done), .q(done_q));
    spacelink_tmtc_register #(.WIDTH(4), .RESET(4'h0))
        u_result (.aclk(aclk), .aresetn(aresetn), .d(result_d), .q(result_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_forget (.aclk(aclk), .aresetn(aresetn), .d(checker_forget), .q(forget_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_commit (.aclk(aclk), .aresetn(aresetn), .d(is_fdu), .q(commit_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_erase (.aclk(aclk), .aresetn(aresetn), .d(erases), .q(erase_q));

    // Finds the frames in the decoded data of each CLTU, and checks their length, their CRC (the FECF) and their header
    // (ECSS-E-50-04 6.6 to 6.8, 7.8).
    spacelink_tmtc_checker u_checker (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(octet),
        .s_axis_tvalid(octet_valid),
        .s_axis_tlast(is_last),
        .keep(checker_keep),
        .nearly_last(checker_nearly_last),
        .forget(checker_forget),
        .done(checker_done),
        .verdict(checker_verdict),
        .bypass(checker_bypass),
        .vcid(frame_vcid),
        .number(checker_number),
        .first(checker_first)
    );

    // Stores each frame until it has passed its checks, and each accepted frame data unit (FDU) until the consumer has
    // read it (ECSS-E-50-04 7.5).
    spacelink_tmtc_frame_buffer u_buffer (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(checker_keep),
        .octet(octet),
        .nearly_last(checker_nearly_last),
        .deciding(buffer_deciding),
        .commit(buffer_commit),
        .erase(buffer_erase),
        .forget(forget_q),
        .available(buffer_available),
        .crowded(buffer_crowded),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast),
        .aborted(m_axis_tuser)
    );

    // FARM-1, the frame acceptance and reporting mechanism, for one virtual channel (ECSS-E-50-04 7.9.3). FARM-1
    // accepts type-AD frames only in sequence, and reports its state to the ground in the CLCW.
    spacelink_tmtc_farm_vc0 u_farm_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .arrived(passed),
        .vcid(frame_vcid),
        .bypass(checker_bypass),
        .is_command(holds_command),
        .is_unlock(farm_0_is_unlock),
        .number(checker_number),
        .has_buffer(buffer_available),
        .radio(radio_q),
        .discard_reason(farm_0_discard_reason),
        .is_addressed(farm_0_is_addressed),
        .clcw(clcw)
    );
endmodule

// Finds the frames in the decoded data of each CLTU, and checks their length, their CRC (the FECF) and their header
// (ECSS-E-50-04 6.6 to 6.8, 7.8).
//
// A frame's octets are numbered from 0. The verdict is computed in the four cycles after the frame's last octet.
module spacelink_tmtc_checker (
    input wire aclk,
    input wire aresetn,
    // The decoded octets of each CLTU, with `tlast` on the CLTU's last octet.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    input wire s_axis_tlast,
    // High when the input octet must be written to the buffer. The buffer gets the last three octets of the header, and
    // the data field.
    output wire keep,
    // Valid with `keep`: high if exactly two more octets for the buffer follow this one.
    output wire nearly_last,
    // High when the checker is ready for a new frame: at the end of a verdict, and between CLTUs. The buffer then
    // discards any octets that it has not committed.
    output wire forget,
    // High for one cycle when the verdict is ready. The outputs that describe the frame hold their values until then.
    output wire done,
    // The verdict code, valid with `done`: `fdu` for a valid data frame, `executed` for a valid control command, or the
    // reason to discard the frame.
    output wire [3:0] verdict,
    // High if the frame is of type B, which bypasses the sequence check.
    output wire bypass,
    // The frame's virtual channel identifier.
    output wire [5:0] vcid,
    // The frame's sequence number N(S), or the new value of V(R) in a Set V(R) command.
    output wire [7:0] number,
    // The first octet of the frame's data field.
    output wire [7:0] first
);
    // This spacecraft's identifier.
    localparam [9:0] OWN_SCID = 10'd27;
    // Bit i is set if virtual channel i is one of this decoder's.
    localparam [63:0] CHANNELS = 64'h0000000000000001;
    // The number of octets after the data field: 2 with a FECF, and otherwise 0.
    localparam [9:0] FECF_OCTETS = 10'd2;
    // The number of octets in a frame after the third-last octet of its data field.
    localparam [9:0] AFTER_NEARLY_LAST = 10'd4;
    // The length field of a frame with one octet of data, such as Unlock.
    localparam [9:0] SHORTEST_LENGTH = 10'd7;
    // The length field of a frame that holds a Set V(R) command.
    localparam [9:0] SET_VR_LENGTH = 10'd9;
    // The first octet of a Set V(R) command (7.8).
    localparam [7:0] SET_VR = 8'h82;
    // The value of the CRC register at the start of a frame.
    localparam [15:0] PRESET = 16'hFFFF;
    // An FDU was accepted.
    localparam [3:0] VERDICT_FDU = 4'd0;
    // A control command or a MAP reset was executed.
    localparam [3:0] VERDICT_EXECUTED = 4'd1;
    // The CLTU ended before the frame was complete.
    localparam [3:0] VERDICT_TRUNCATED = 4'd2;
    // The frame's length field is too small or too large.
    localparam [3:0] VERDICT_LENGTH = 4'd3;
    // The frame's CRC, the frame error control field (FECF), is wrong.
    localparam [3:0] VERDICT_FECF = 4'd4;
    // The frame's version number is not 0.
    localparam [3:0] VERDICT_VERSION = 4'd5;
    // The frame is of the illegal type AC, or a spare bit is set.
    localparam [3:0] VERDICT_FLAGS = 4'd6;
    // The frame is for another spacecraft.
    localparam [3:0] VERDICT_SPACECRAFT = 4'd7;
    // The virtual channel is not one of this decoder's.
    localparam [3:0] VERDICT_CHANNEL = 4'd8;
    // The control command is neither Unlock nor Set V(R).
    localparam [3:0] VERDICT_COMMAND = 4'd9;
    // Bit numbers, from the least significant.
    localparam SPARE = 0;
    localparam COMMAND_FLAG = 2;
    localparam VCID_FIELD = 2;
    localparam BYPASS_FLAG = 3;
    localparam VERSION = 4;

    // The decoded octets of each CLTU, with `tlast` on the CLTU's last octet.
    wire s_axis_tready;
    // High if the frame's data field is exactly one octet long.
    wire single;
    // High when an octet is transferred on the input stream.
    wire take;
    // High when the transferred octet belongs to a frame. If a CLTU may hold only one frame, the octets after that
    // frame do not.
    wire inside_frame;
    // High if the input octet is the frame's last according to a legal length field.
    wire ends;
    // High while the input stream is idle between two CLTUs.
    wire between_cltus;
    // The number of the frame's octets that follow the next octet.
    wire [9:0] remaining;
    // High if the data field is exactly an Unlock command or a Set V(R) command.
    wire is_command;
    // Bit i is set once the frame's octet i has been received.
    reg [7:0] seen_d;
    wire [7:0] seen_q;
    // The frame's length field, which is the frame's length in octets minus one.
    reg [9:0] length_d;
    wire [9:0] length_q;
    // The number of the frame's octets received so far.
    reg [9:0] count_d;
    wire [9:0] count_q;
    // High if the next octet is the frame's last.
    wire at_end_d;
    wire at_end_q;
    // High if the next octet is the last of the data field.
    wire at_data_end_d;
    wire at_data_end_q;
    // High if exactly two octets of the data field follow the next octet.
    wire near_data_end_d;
    wire near_data_end_q;
    // High once the whole data field has been received.
    reg past_data_d;
    wire past_data_q;
    // High if the frame's length field leaves no room for a data field.
    wire too_short_d;
    wire too_short_q;
    // The upper six bits of the frame's first octet: the version, the bypass flag, the control command flag and the two
    // spare bits.
    reg [5:0] head_d;
    wire [5:0] head_q;
    // High if the bits of the spacecraft identifier received so far are this spacecraft's.
    reg scid_matches_d;
    wire scid_matches_q;
    // The frame's virtual channel identifier.
    reg [5:0] channel_d;
    wire [5:0] channel_q;
    // The frame's sequence number N(S). In a control command, the data field's third octet replaces it.
    reg [7:0] sequence_number_d;
    wire [7:0] sequence_number_q;
    // The first octet of the frame's data field.
    reg [7:0] first_octet_d;
    wire [7:0] first_octet_q;
    // High if the second octet of the frame's data field is zero.
    reg second_is_zero_d;
    wire second_is_zero_q;
    // The CRC register for the FECF. It is zero at the end of a frame without errors (6.2.4.3).
    reg [15:0] remainder_d;
    wire [15:0] remainder_q;
    // Ports of u_divide.
    wire [23:0] divide_x;
    wire [15:0] divide_y;
    // A one-hot shift register that counts the four cycles in which the verdict is computed.
    wire [3:0] judging_d;
    wire [3:0] judging_q;
    // High if the latest octet was the frame's last according to the length field.
    reg complete_d;
    wire complete_q;
    // High once a frame of the current CLTU has ended, until the CLTU ends.
    reg later_d;
    wire later_q;
    // High in the cycle after an octet or a verdict. The input stalls in this cycle, while the look-ahead flags are
    // updated.
    wire settling_d;
    wire settling_q;
    // The verdict code for the octets received so far.
    reg [3:0] result_d;
    wire [3:0] result_q;

    assign s_axis_tready = ~(|judging_q) & ~settling_q;
    assign take = s_axis_tvalid & s_axis_tready;
    assign settling_d = take | judging_q[3];

    // A receiver leaves `tlast` high between CLTUs, and the checker restarts then. Normally the restart changes
    // nothing. But if an upset has put the checker inside a frame, the next CLTU would be lost without it.
    assign between_cltus = s_axis_tlast & ~s_axis_tvalid & s_axis_tready;
    assign forget = judging_q[3] | between_cltus;
    assign inside_frame = take & ~later_q;
    assign ends = at_end_q & ~too_short_q;
    assign remaining = length_q - count_q;

    // The length is known once octet 3 has come, and the data field begins with octet 5.
    assign at_end_d = seen_q[3] & ~between_cltus & ~(|remaining);
    assign at_data_end_d = seen_q[3] & (remaining == FECF_OCTETS);
    assign near_data_end_d = seen_q[3] & (remaining == AFTER_NEARLY_LAST);
    assign too_short_d = seen_q[3] & (length_q < SHORTEST_LENGTH);
    assign keep = inside_frame & seen_q[1] & ~past_data_q;

    // If the data field has only one octet, the third-last octet for the buffer is octet 3. That octet completes the
    // length field, so the comparison must use the input octet directly.
    assign nearly_last = near_data_end_q
        | (seen_q[2] & ~seen_q[3] & ({length_q[1:0], s_axis_tdata} == SHORTEST_LENGTH));

    always @(*) begin
        seen_d = seen_q;
        length_d = length_q;
        count_d = count_q;
        past_data_d = past_data_q;
        head_d = head_q;
        scid_matches_d = scid_matches_q;
        channel_d = channel_q;
        sequence_number_d = sequence_number_q;
        first_octet_d = first_octet_q;
        second_is_zero_d = second_is_zero_q;
        if (forget) begin
            seen_d = 8'd0;
            count_d = 10'd0;
            past_data_d = 1'b0;
        end else if (inside_frame) begin
            seen_d = {seen_q[6:0], 1'b1};
            if (~(&count_q)) begin
                count_d = count_q + 10'd1;
            end
            past_data_d = past_data_q | at_data_end_q | too_short_q;
            if (~seen_q[0]) begin
                // Octets 0 and 1: the version, the flags and the spacecraft (6.2.2).
                head_d = s_axis_tdata[7:2];
                scid_matches_d = s_axis_tdata[1:0] == OWN_SCID[9:8];
            end else if (~seen_q[1]) begin
                scid_matches_d = scid_matches_q & (s_axis_tdata == OWN_SCID[7:0]);
            end else if (~seen_q[3]) begin
                // Octets 2 and 3: the virtual channel and the length.
                length_d = {length_q[1:0], s_axis_tdata};
                if (~seen_q[2]) begin
                    channel_d = s_axis_tdata[VCID_FIELD +: 6];
                end
            end else if (~seen_q[4]) begin
                // Octet 4: N(S).
                sequence_number_d = s_axis_tdata;
            end else if (~seen_q[5]) begin
                // Octets 5 to 7: a segment header, or a control command.
                first_octet_d = s_axis_tdata;
            end else if (~seen_q[6]) begin
                second_is_zero_d = ~(|s_axis_tdata);
            end else if (~seen_q[7] & head_q[COMMAND_FLAG]) begin
                sequence_number_d = s_axis_tdata;
            end
        end
    end

    assign judging_d = {judging_q[2:0], inside_frame & (ends | s_axis_tlast)};

    always @(*) begin
        complete_d = complete_q;
        later_d = later_q;
        if (between_cltus) begin
            later_d = 1'b0;
        end else if (take) begin
            complete_d = ends;
            later_d = (later_q | ends) & ~s_axis_tlast;
        end
    end

    assign single = length_q == SHORTEST_LENGTH;
    assign is_command = (single & ~(|first_octet_q))
        | ((length_q == SET_VR_LENGTH) & (first_octet_q == SET_VR) & second_is_zero_q);

    always @(*) begin
        // The header validation of 6.8.2. A bypass flag of 0 with a control command flag of 1 is type AC, which is not
        // allowed.
        if (|head_q[VERSION +: 2]) begin
            result_d = VERDICT_VERSION;
        end else if ((|head_q[SPARE +: 2]) | (head_q[COMMAND_FLAG +: 2] == 2'd1)) begin
            result_d = VERDICT_FLAGS;
        end else if (~scid_matches_q) begin
            result_d = VERDICT_SPACECRAFT;
        end else if (~CHANNELS[channel_q]) begin
            result_d = VERDICT_CHANNEL;
        end else if (~head_q[COMMAND_FLAG]) begin
            result_d = VERDICT_FDU;
        end else if (is_command) begin
            result_d = VERDICT_EXECUTED;
        end else begin
            result_d = VERDICT_COMMAND;
        end
        // A wrong FECF takes priority over the verdicts of the header validation (6.7).
        if (|remainder_q) begin
            result_d = VERDICT_FECF;
        end
        // A wrong length takes priority over all other verdicts (6.6.2).
        if (too_short_q) begin
            result_d = VERDICT_LENGTH;
        end else if (~complete_q) begin
            result_d = VERDICT_TRUNCATED;
        end
    end

    assign divide_x = {s_axis_tdata, remainder_q};

    always @(*) begin
        remainder_d = remainder_q;
        if (forget) begin
            remainder_d = PRESET;
        end else if (inside_frame) begin
            remainder_d = divide_y;
        end
    end

    assign done = judging_q[3];
    assign verdict = result_q;
    assign bypass = head_q[BYPASS_FLAG];
    assign vcid = channel_q;
    assign number = sequence_number_q;
    assign first = first_octet_q;

    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0)) u_seen (.aclk(aclk), .aresetn(aresetn), .d(seen_d), .q(seen_q));
    spacelink_tmtc_register #(.WIDTH(10), .RESET(10'h0))
        u_length (.aclk(aclk), .aresetn(aresetn), .d(length_d), .q(length_q));
    spacelink_tmtc_register #(.WIDTH(10), .RESET(10'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_at_end (.aclk(aclk), .aresetn(aresetn), .d(at_end_d), .q(at_end_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_at_data_end (.aclk(aclk), .aresetn(aresetn), .d(at_data_end_d), .q(at_data_end_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_near_data_end (.aclk(aclk), .aresetn(aresetn), .d(near_data_end_d), .q(near_data_end_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_past_data (.aclk(aclk), .aresetn(aresetn), .d(past_data_d), .q(past_data_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_too_short (.aclk(aclk), .aresetn(aresetn), .d(too_short_d), .q(too_short_q));
    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0)) u_head (.aclk(aclk), .aresetn(aresetn), .d(head_d), .q(head_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_scid_matches (.aclk(aclk), .aresetn(aresetn), .d(scid_matches_d), .q(scid_matches_q));
    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
        u_channel (.aclk(aclk), .aresetn(aresetn), .d(channel_d), .q(channel_q));
    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_sequence_number (.aclk(aclk), .aresetn(aresetn), .d(sequence_number_d), .q(sequence_number_q));
    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_first_octet (.aclk(aclk), .aresetn(aresetn), .d(first_octet_d), .q(first_octet_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_second_is_zero (.aclk(aclk), .aresetn(aresetn), .d(second_is_zero_d), .q(second_is_zero_q));
    spacelink_tmtc_register #(.WIDTH(16), .RESET(16'hFFFF))
        u_remainder (.aclk(aclk), .aresetn(aresetn), .d(remainder_d), .q(remainder_q));
    spacelink_tmtc_register #(.WIDTH(4), .RESET(4'h0))
        u_judging (.aclk(aclk), .aresetn(aresetn), .d(judging_d), .q(judging_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_complete (.aclk(aclk), .aresetn(aresetn), .d(complete_d), .q(complete_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_later (.aclk(aclk), .aresetn(aresetn), .d(later_d), .q(later_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_settling (.aclk(aclk), .aresetn(aresetn), .d(settling_d), .q(settling_q));
    spacelink_tmtc_register #(.WIDTH(4), .RESET(4'h0))
        u_result (.aclk(aclk), .aresetn(aresetn), .d(result_d), .q(result_q));

    // The FECF of ECSS-E-50-04 6.2.4: one step of the polynomial division by x^16 + x^12 + x^5 + 1.
    spacelink_tmtc_fecf_divider u_divide (
        .x(divide_x),
        .y(divide_y)
    );
endmodule

// The FECF of ECSS-E-50-04 6.2.4: one step of the polynomial division by x^16 + x^12 + x^5 + 1.
//
// The low bits of the input are the remainder so far. Above them are the next 8 of the dividend's bits, with the first
// bit highest. The output is the new remainder.
module spacelink_tmtc_fecf_divider (
    // The input bits of the XOR network.
    input wire [23:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [15:0] y
);
    assign y = {
        ^{x[23], x[19], x[15], x[11], x[7]},  // [15]
        ^{x[22], x[18], x[14], x[10], x[6]},  // [14]
        ^{x[21], x[17], x[13], x[9], x[5]},  // [13]
        ^{x[23], x[20], x[16:15], x[12], x[8], x[4]},  // [12]
        ^{x[22], x[14], x[3]},  // [11]
        ^{x[21], x[13], x[2]},  // [10]
        ^{x[20], x[12], x[1]},  // [9]
        ^{x[23], x[19], x[15], x[11], x[0]},  // [8]
        ^{x[23:22], x[18], x[15:14], x[10]},  // [7]
        ^{x[22:21], x[17], x[14:13], x[9]},  // [6]
        ^{x[21:20], x[16], x[13:12], x[8]},  // [5]
        ^{x[20], x[12]},  // [4]
        ^{x[23], x[19], x[15], x[11]},  // [3]
        ^{x[22], x[18], x[14], x[10]},  // [2]
        ^{x[21], x[17], x[13], x[9]},  // [1]
        ^{x[20], x[16], x[12], x[8]}  // [0]
    };
endmodule

// Stores each frame until it has passed its checks, and each accepted frame data unit (FDU) until the consumer has read
// it (ECSS-E-50-04 7.5).
//
// An FDU is the data field of a telecommand frame, and the consumer is the logic that reads `m_axis`. A type-AD frame
// is sequence-controlled: the decoder may refuse it for lack of room, and the ground then sends it again. A type-BD
// frame is never refused for lack of room, and erases the FDUs that wait on its channel if it does not fit. On a
// channel with segments, each FDU is a piece of a longer message. The FDU's first octet then names its multiplexer
// access point (MAP), which is one of 64 streams within the channel.
//
// Each virtual channel has its own ring buffer. The arriving frame is written to all of them. After its last octet,
// `deciding` is high for two cycles. In the second of these, `forget` is high, together with any `commit` and `erase`.
//
// The channels that have a waiting FDU are served round-robin, and copy one FDU at a time to an output memory. Only the
// consumer empties that memory, so a packet that has begun on `m_axis` is always finished.
//
// As long as the consumer has not stalled, several FDUs may queue on a channel. A long FDU takes longer to read than a
// short one takes to arrive, so without this queue, frames would be refused even though the consumer is always ready.
//
// A stall is any cycle in which `tvalid` is high and `tready` is low. From a stall until all the buffers are empty, a
// single waiting FDU makes its channel unavailable for type-AD frames. So a consumer that falls behind makes the ground
// hold its frames back, and acknowledged FDUs do not pile up in the buffer.
module spacelink_tmtc_frame_buffer (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each frame octet to be stored: the last three octets of the header, and then the FDU. The
    // header octets are never output. They put entries in front of the FDU, so that even an FDU of one or two octets
    // has an entry that can carry the flag `nearly_last`.
    input wire write,
    // The frame octet, valid with `write`.
    input wire [7:0] octet,
    // Valid with `write`: high if exactly two more octets of this frame will be written. The frame's CRC (the FECF) is
    // not written, and does not count. The flag marks the FDU's end two octets early, because the copy's read address
    // runs two entries ahead of the entry that the copy examines.
    input wire nearly_last,
    // High for the two cycles after a frame's checks, in which the decoder decides whether to keep the frame. No copy
    // may begin then, so that the waiting FDUs stay the same.
    input wire deciding,
    // One bit per channel: high for one cycle, the second of `deciding`, to make that channel keep the frame that was
    // just written.
    input wire commit,
    // One bit per channel: high for one cycle, the second of `deciding`, to make that channel erase the FDUs that were
    // already waiting. A frame that is committed in the same cycle is kept.
    input wire erase,
    // High to make every channel that does not commit the frame discard it. The signal is high for one cycle after each
    // frame, in the cycle of any `commit`, and may also stay high while no frame is arriving.
    input wire forget,
    // One bit per channel: high if the channel can accept the frame that was just written as a type-AD frame. The
    // decoder uses this output in the first cycle of `deciding`. Between frames, a high bit tells the decoder that the
    // channel has room again.
    output reg available,
    // One bit per channel: high if the frame that was just written does not fit beside the channel's waiting FDUs,
    // because together they take 1024 entries or more. A type-BD frame must then erase those FDUs. Valid from the
    // second cycle after the frame's last `write` until `forget`.
    output wire crowded,
    // The output stream, with one packet for each FDU.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // High throughout the FDU on `m_axis` if earlier FDUs of its channel were erased since the channel last delivered
    // one (7.5.5). The FDU on `m_axis` is itself complete.
    output wire aborted
);
    // Bit numbers, from the least significant.
    localparam LAST = 8;
    localparam NEARLY_LAST = 8;

    // High if every octet in the output memory has been read.
    wire is_empty;
    // High for one cycle when an FDU stops waiting and its copy to the output memory begins.
    wire begin_copy;
    // The ring buffer of one virtual channel. It holds the channel's waiting FDUs, followed by the arriving frame.
    wire [8:0] ring_0_write_entry;
    wire ring_0_read;
    wire ring_0_was_read;
    wire [8:0] ring_0_read_entry;
    wire [10:0] ring_0_start;
    wire ring_0_overshot;
    wire ring_0_has_waiting;
    wire ring_0_has_lost;
    // High if the consumer has stalled (held `tready` low while `tvalid` was high) since the buffers were last empty.
    wire consumer_stalled_d;
    wire consumer_stalled_q;
    // High if earlier FDUs were erased on the channel of the FDU in the output memory, since that channel last
    // delivered one.
    reg after_loss_d;
    wire after_loss_q;
    // High in the cycle after `begin_copy`.
    wire starting_q;
    // The ring buffer address that the copy reads next.
    reg [10:0] cursor_d;
    wire [10:0] cursor_q;
    // The valid bits of the copy's three pipeline stages: the address (bit 0), the ring buffer's read data (bit 1) and
    // `entry` (bit 2).
    wire [2:0] copying_d;
    wire [2:0] copying_q;
    // The ring buffer entry that is being copied: an octet in bits 7:0, and the flag NEARLY_LAST in bit 8.
    wire [8:0] entry_q;
    // Bit i is set once the copy has passed its entry i. Entries 0 to 2 are header octets, and entry 3 begins the FDU.
    reg [3:0] copied_d;
    wire [3:0] copied_q;
    // The output memory, which holds the FDU that the consumer reads. Each entry has an octet in bits 7:0, and `tlast`
    // in bit 8.
    wire output_memory_write;
    wire [8:0] output_memory_write_data;
    wire output_memory_read;
    wire [8:0] output_memory_read_data;
    // The address in the output memory at which the next octet is written.
    reg [9:0] write_pointer_d;
    wire [9:0] write_pointer_q;
    // The address in the output memory from which the consumer's next octet is read.
    reg [9:0] read_pointer_d;
    wire [9:0] read_pointer_q;
    // High while an octet is offered on `m_axis`. This is `tvalid`.
    wire output_valid_d;
    wire output_valid_q;
    // High if the output memory is empty and free for the next FDU. In the previous cycle, the memory was empty, no
    // octet was offered on `m_axis`, and no copy was beginning or in progress.
    wire output_idle_d;
    wire output_idle_q;

    always @(*) begin
        available = ~crowded;
        if (consumer_stalled_q) begin
            available = ~ring_0_has_waiting;
        end
    end

    assign is_empty = write_pointer_q == read_pointer_q;

    // The next FDU is copied only when the consumer has read all of the previous one.
    assign begin_copy = output_idle_q & ring_0_has_waiting & ~deciding;
    assign output_idle_d = is_empty & ~output_valid_q & ~(|copying_q) & ~starting_q & ~begin_copy;
    assign consumer_stalled_d = (output_valid_q & ~m_axis_tready)
        | (consumer_stalled_q & (ring_0_has_waiting | ~output_idle_q));
    assign ring_0_write_entry = {nearly_last, octet};
    assign ring_0_read = copying_q[0];
    assign ring_0_was_read = copying_q[1];

    always @(*) begin
        after_loss_d = after_loss_q;
        if (begin_copy) begin
            after_loss_d = ring_0_has_lost;
        end
    end

    always @(*) begin
        cursor_d = cursor_q;
        if (starting_q) begin
            cursor_d = ring_0_start;
        end else if (copying_q[0]) begin
            cursor_d = cursor_q + 11'd1;
        end
    end

    // The read address runs two entries ahead of `entry`, so reading stops when `entry` holds the third-last octet.
    assign copying_d = {copying_q[1:0], starting_q
        | (copying_q[0] & ~(copying_q[2] & entry_q[NEARLY_LAST]) & ~ring_0_overshot)};

    always @(*) begin
        if (copying_q[2]) begin
            copied_d = {copied_q[2:0], 1'b1};
        end else begin
            copied_d = 4'd0;
        end
    end

    // The first three entries are header octets, and are not written to the output memory.
    assign output_memory_write = copying_q[2] & copied_q[2];
    assign output_memory_write_data = {~copying_q[1], entry_q[7:0]};

    always @(*) begin
        write_pointer_d = write_pointer_q;
        if (output_memory_write) begin
            write_pointer_d = write_pointer_q + 10'd1;
        end
    end

    assign output_memory_read = ~is_empty & (~output_valid_q | m_axis_tready);

    always @(*) begin
        read_pointer_d = read_pointer_q;
        if (output_memory_read) begin
            read_pointer_d = read_pointer_q + 10'd1;
        end
    end

    assign output_valid_d = ~is_empty | (output_valid_q & ~m_axis_tready);

    // `tdata` is 8 bits wide, so it takes only the octet in bits 7:0 of the entry. Bit 8 goes to `tlast`.
    assign m_axis_tdata = output_memory_read_data[7:0];
    assign m_axis_tlast = output_memory_read_data[LAST];
    assign m_axis_tvalid = output_valid_q;
    assign aborted = after_loss_q;

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{copied_q[3]};

    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_consumer_stalled (.aclk(aclk), .aresetn(aresetn), .d(consumer_stalled_d), .q(consumer_stalled_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_after_loss (.aclk(aclk), .aresetn(aresetn), .d(after_loss_d), .q(after_loss_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_starting (.aclk(aclk), .aresetn(aresetn), .d(begin_copy), .q(starting_q));
    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_cursor (.aclk(aclk), .aresetn(aresetn), .d(cursor_d), .q(cursor_q));
    spacelink_tmtc_register #(.WIDTH(3), .RESET(3'h0))
        u_copying (.aclk(aclk), .aresetn(aresetn), .d(copying_d), .q(copying_q));
    spacelink_tmtc_data_register #(.WIDTH(9)) u_entry (.aclk(aclk), .d(ring_0_read_entry), .q(entry_q));
    spacelink_tmtc_register #(.WIDTH(4), .RESET(4'h0))
        u_copied (.aclk(aclk), .aresetn(aresetn), .d(copied_d), .q(copied_q));
    spacelink_tmtc_register #(.WIDTH(10), .RESET(10'h0))
        u_write_pointer (.aclk(aclk), .aresetn(aresetn), .d(write_pointer_d), .q(write_pointer_q));
    spacelink_tmtc_register #(.WIDTH(10), .RESET(10'h0))
        u_read_pointer (.aclk(aclk), .aresetn(aresetn), .d(read_pointer_d), .q(read_pointer_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_output_valid (.aclk(aclk), .aresetn(aresetn), .d(output_valid_d), .q(output_valid_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_output_idle (.aclk(aclk), .aresetn(aresetn), .d(output_idle_d), .q(output_idle_q));

    // The back-end buffer of one virtual channel (ECSS-E-50-04 7.2.3.9, 7.5.4). It is a ring buffer that holds the
    // accepted frame data units (FDUs) that wait for the consumer, followed by the frame that is arriving.
    spacelink_tmtc_channel_buffer u_ring_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(write),
        .write_entry(ring_0_write_entry),
        .commit(commit),
        .erase(erase),
        .forget(forget),
        .take(begin_copy),
        .read(ring_0_read),
        .was_read(ring_0_was_read),
        .cursor(cursor_q),
        .read_entry(ring_0_read_entry),
        .start(ring_0_start),
        .overshot(ring_0_overshot),
        .has_waiting(ring_0_has_waiting),
        .is_crowded(crowded),
        .has_lost(ring_0_has_lost)
    );

    spacelink_tmtc_block_ram #(.WIDTH(9), .ADDRESS(10)) u_output_memory (
        .aclk(aclk),
        .write(output_memory_write),
        .write_address(write_pointer_q),
        .write_data(output_memory_write_data),
        .read(output_memory_read),
        .read_address(read_pointer_q),
        .read_data(output_memory_read_data)
    );
endmodule

// The back-end buffer of one virtual channel (ECSS-E-50-04 7.2.3.9, 7.5.4). It is a ring buffer that holds the accepted
// frame data units (FDUs) that wait for the consumer, followed by the frame that is arriving.
//
// Every frame is written to the ring buffers of all channels, and is then discarded from all but the one that commits
// it. An FDU stops waiting when its copy to the consumer begins. The copy is faster than frames arrive, so from then on
// the FDU takes up no room and is never erased.
module spacelink_tmtc_channel_buffer (
    input wire aclk,
    input wire aresetn,
    // High to append `write_entry` to the arriving frame.
    input wire write,
    // The entry to append: an octet in bits 7:0, and in bit 8 a flag that exactly two more octets of the FDU follow.
    input wire [8:0] write_entry,
    // High for one cycle to keep the frame that was just written, as an FDU of this channel.
    input wire commit,
    // High for one cycle to erase the FDUs that were waiting before the frame that was just written.
    input wire erase,
    // High to discard everything written since the previous frame, unless `commit` is high too.
    input wire forget,
    // High for one cycle when the copy of the oldest FDU begins. Never high in the same cycle as `erase`.
    input wire take,
    // High to read the entry at `cursor`.
    input wire read,
    // High if `read` was high in the previous cycle.
    input wire was_read,
    // The read address of the copy that is in progress.
    input wire [10:0] cursor,
    // The entry at `cursor`, valid one cycle after `read`.
    output wire [8:0] read_entry,
    // The address of the oldest FDU's first entry. It is still valid in the cycle after `take`.
    output wire [10:0] start,
    // High if a read has gone past the end of the accepted FDUs. Only an upset can cause that.
    output wire overshot,
    // High while at least one FDU waits for the consumer.
    output wire has_waiting,
    // High if there is no room to keep the arriving frame as well as the waiting FDUs.
    output wire is_crowded,
    // High if FDUs have been erased since the last `take`. This is the aborted indication of 7.5.5.
    output wire has_lost
);
    // The address at which the next entry is written.
    reg [10:0] write_pointer_d;
    wire [10:0] write_pointer_q;
    // The start address of the arriving frame.
    reg [10:0] base_d;
    wire [10:0] base_q;
    // The start address of the newest FDU.
    reg [10:0] newest_d;
    wire [10:0] newest_q;
    // The address of the oldest entry that is still needed.
    reg [10:0] oldest_d;
    wire [10:0] oldest_q;
    // High while at least one FDU waits for the consumer.
    wire waiting_d;
    wire waiting_q;
    // High if 1024 entries or more are in use.
    wire half_full_d;
    wire half_full_q;
    // High if FDUs have been erased since the last `take`.
    wire aborted_d;
    wire aborted_q;

    always @(*) begin
        write_pointer_d = write_pointer_q;
        base_d = base_q;
        newest_d = newest_q;
        if (commit) begin
            base_d = write_pointer_q;
            newest_d = base_q;
        end else if (forget) begin
            write_pointer_d = base_q;
        end else if (write) begin
            write_pointer_d = write_pointer_q + 11'd1;
        end
    end

    assign overshot = read & (cursor == base_q);

    always @(*) begin
        oldest_d = oldest_q;
        // A copy frees each entry after reading it, unless an erasure has already freed the entries beyond it.
        if (erase | ~waiting_q) begin
            oldest_d = base_q;
        end else if (was_read & ~aborted_q) begin
            oldest_d = cursor;
        end
    end

    // An upset can make it seem that an FDU waits when none does. The `overshot` term clears the flag then.
    assign waiting_d = commit | (waiting_q & ~erase & ~(take & (oldest_q == newest_q)) & ~overshot);
    assign aborted_d = erase | (aborted_q & ~take);
    wire [10:0] half_full_difference = write_pointer_q - oldest_q;
    assign half_full_d = half_full_difference[10];
    assign start = oldest_q;
    assign has_waiting = waiting_q;
    assign is_crowded = waiting_q & half_full_q;
    assign has_lost = aborted_q;

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{half_full_difference[9:0]};

    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_write_pointer (.aclk(aclk), .aresetn(aresetn), .d(write_pointer_d), .q(write_pointer_q));
    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_base (.aclk(aclk), .aresetn(aresetn), .d(base_d), .q(base_q));
    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_newest (.aclk(aclk), .aresetn(aresetn), .d(newest_d), .q(newest_q));
    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_oldest (.aclk(aclk), .aresetn(aresetn), .d(oldest_d), .q(oldest_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_waiting (.aclk(aclk), .aresetn(aresetn), .d(waiting_d), .q(waiting_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_half_full (.aclk(aclk), .aresetn(aresetn), .d(half_full_d), .q(half_full_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_aborted (.aclk(aclk), .aresetn(aresetn), .d(aborted_d), .q(aborted_q));

    spacelink_tmtc_block_ram #(.WIDTH(9), .ADDRESS(11)) u_ring (
        .aclk(aclk),
        .write(write),
        .write_address(write_pointer_q),
        .write_data(write_entry),
        .read(read),
        .read_address(cursor),
        .read_data(read_entry)
    );
endmodule

// FARM-1, the frame acceptance and reporting mechanism, for one virtual channel (ECSS-E-50-04 7.9.3). FARM-1 accepts
// type-AD frames only in sequence, and reports its state to the ground in the CLCW.
//
// Type-AD frames carry data and are sequence-controlled. Type-B frames bypass the sequence check: type BD carries data,
// and type BC carries a control command for FARM-1.
//
// The event numbers E1 to E11 are those of table 13. Two events need no logic here: E9, an invalid frame, changes
// nothing, and E11 only reads `clcw`.
module spacelink_tmtc_farm_vc0 (
    input wire aclk,
    input wire aresetn,
    // High for one cycle when a valid frame has arrived. The inputs that describe the frame must have been stable for
    // two cycles by then.
    input wire arrived,
    // The frame's virtual channel identifier.
    input wire [5:0] vcid,
    // High if the frame is of type B, which bypasses the sequence check.
    input wire bypass,
    // High if the frame is of type BC, which carries a control command.
    input wire is_command,
    // Valid with `is_command`: high if the command is Unlock, and low if it is Set V(R).
    input wire is_unlock,
    // The frame's sequence number N(S), or the new value of V(R) in a Set V(R) command.
    input wire [7:0] number,
    // High if this channel's buffer has room for a type-AD frame.
    input wire has_buffer,
    // Two flags for the CLCW: No RF Available in bit 1, and No Bit Lock in bit 0.
    input wire [1:0] radio,
    // The verdict code if the frame is a type-AD frame for this channel and must be discarded. Otherwise zero.
    output reg [3:0] discard_reason,
    // High if the frame is for this virtual channel. Valid one cycle after `vcid`.
    output wire is_addressed,
    // The communications link control word (CLCW), which is FARM-1's 32-bit report to the ground (6.3).
    output wire [31:0] clcw
);
    // The identifier of the virtual channel that this FARM-1 serves.
    localparam [5:0] OWN_VCID = 6'd0;
    // PW, the width of the positive part of the sliding window, in frames.
    localparam [7:0] POSITIVE_WINDOW = 8'd5;
    // NW, the width of the negative part of the sliding window, in frames.
    localparam [7:0] NEGATIVE_WINDOW = 8'd5;
    // FARM-1 is in Lockout, or this frame put it there.
    localparam [3:0] VERDICT_LOCKOUT = 4'd10;
    // The frame's sequence number is ahead of the expected one, so an earlier frame is missing.
    localparam [3:0] VERDICT_AHEAD = 4'd11;
    // The frame's sequence number is behind the expected one, so the frame was accepted before.
    localparam [3:0] VERDICT_BEHIND = 4'd12;
    // The channel's buffer has no room for the frame.
    localparam [3:0] VERDICT_WAITING = 4'd13;

    // V(R): the sequence number that the next type-AD frame is expected to have.
    reg [7:0] expected_d;
    wire [7:0] expected_q;
    // The Lockout flag. While it is set, FARM-1 is in state S3, Lockout.
    reg lockout_d;
    wire lockout_q;
    // The Wait flag. While it is set and Lockout is not, FARM-1 is in state S2, Wait. With neither flag set, the state
    // is S1, Open.
    reg waiting_d;
    wire waiting_q;
    // The Retransmit flag, which asks the ground to send type-AD frames again from V(R) on.
    reg retransmit_d;
    wire retransmit_q;
    // The FARM-B counter: the number of type-B frames received, modulo 4.
    reg [1:0] type_b_count_d;
    wire [1:0] type_b_count_q;
    // High if the frame is for this virtual channel.
    wire addressed_d;
    wire addressed_q;
    // How far the frame's sequence number is ahead of the expected one: N(S) - V(R), modulo 256.
    wire [7:0] distance_d;
    wire [7:0] distance_q;
    // High if the frame has the expected sequence number: N(S) = V(R).
    wire in_sequence_d;
    wire in_sequence_q;
    // High if N(S) is in the positive part of the sliding window, which starts at V(R).
    wire in_positive_d;
    wire in_positive_q;
    // High if N(S) is in the negative part of the sliding window, which ends just before V(R).
    wire in_negative_d;
    wire in_negative_q;

    assign addressed_d = vcid == OWN_VCID;
    assign is_addressed = addressed_q;
    assign distance_d = number - expected_q;
    assign in_sequence_d = ~(|distance_q);
    assign in_positive_d = distance_q < POSITIVE_WINDOW;
    assign in_negative_d = ~distance_q < NEGATIVE_WINDOW;

    always @(*) begin
        if (bypass | ~addressed_q) begin
            discard_reason = 4'd0;
        end else if (lockout_q | ~(in_positive_q | in_negative_q)) begin
            discard_reason = VERDICT_LOCKOUT;
        end else if (~in_positive_q) begin
            discard_reason = VERDICT_BEHIND;
        end else if (~in_sequence_q) begin
            discard_reason = VERDICT_AHEAD;
        end else if (~has_buffer) begin
            discard_reason = VERDICT_WAITING;
        end else begin
            discard_reason = 4'd0;
        end
    end

    always @(*) begin
        expected_d = expected_q;
        lockout_d = lockout_q;
        retransmit_d = retransmit_q;
        type_b_count_d = type_b_count_q;
        // E10, buffer release: the Wait flag clears as soon as the buffer has room. If a frame arrives in the same
        // cycle, this event counts as having come just before the frame.
        waiting_d = waiting_q & ~has_buffer;
        if (arrived & addressed_q) begin
            if (bypass) begin
                // E6, a type-BD frame; E7, Unlock; and E8, Set V(R). The FARM-B counter counts each, even in Lockout.
                type_b_count_d = type_b_count_q + 2'd1;
                if (is_command & (is_unlock | ~lockout_q)) begin
                    // E7, or E8 outside Lockout: the state becomes Open.
                    lockout_d = 1'b0;
                    waiting_d = 1'b0;
                    retransmit_d = 1'b0;
                    if (~is_unlock) begin
                        expected_d = number;
                    end
                end
            end else if (~(in_positive_q | in_negative_q)) begin
                // E5, a type-AD frame outside the window.
                lockout_d = 1'b1;
            end else if (in_positive_q & ~lockout_q) begin
                // E1 to E3. E3, a frame ahead of the expected one, only sets the Retransmit flag. E4, a frame behind
                // the expected one, changes nothing.
                retransmit_d = ~(in_sequence_q & has_buffer);
                if (in_sequence_q & has_buffer) begin
                    // E1, the expected frame, with a buffer: it is accepted.
                    expected_d = expected_q + 8'd1;
                end else if (in_sequence_q) begin
                    // E2, the expected frame, with no buffer.
                    waiting_d = 1'b1;
                end
            end
        end
    end

    // The fixed fields of the CLCW are: control word type 0, version 0, a status field of zero, and COP in effect =
    // COP-1. The other fields give this channel's state.
    assign clcw = {8'd1, OWN_VCID, 2'd0, radio, lockout_q, waiting_q, retransmit_q, type_b_count_q, 1'b0, expected_q};

    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_expected (.aclk(aclk), .aresetn(aresetn), .d(expected_d), .q(expected_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_lockout (.aclk(aclk), .aresetn(aresetn), .d(lockout_d), .q(lockout_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_waiting (.aclk(aclk), .aresetn(aresetn), .d(waiting_d), .q(waiting_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_retransmit (.aclk(aclk), .aresetn(aresetn), .d(retransmit_d), .q(retransmit_q));
    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h0))
        u_type_b_count (.aclk(aclk), .aresetn(aresetn), .d(type_b_count_d), .q(type_b_count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_addressed (.aclk(aclk), .aresetn(aresetn), .d(addressed_d), .q(addressed_q));
    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_distance (.aclk(aclk), .aresetn(aresetn), .d(distance_d), .q(distance_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_in_sequence (.aclk(aclk), .aresetn(aresetn), .d(in_sequence_d), .q(in_sequence_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_in_positive (.aclk(aclk), .aresetn(aresetn), .d(in_positive_d), .q(in_positive_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_in_negative (.aclk(aclk), .aresetn(aresetn), .d(in_negative_d), .q(in_negative_q));
endmodule

// Sends transfer frames back to back (CCSDS 132.0-B-3 4.1, 732.0-B-4 4.1). Each is a complete frame of one of the
// virtual channels or, if no channel has one, an idle frame.
//
// A frame's first octet is the same on every channel. So the channel is not chosen until the consumer has taken that
// octet.
module spacelink_tmtc_framer (
    input wire aclk,
    input wire aresetn,
    // Space packets. The number in a port's name is the index of its virtual channel in `tm-vcid`.
    input wire [7:0] s0_axis_tdata,
    input wire s0_axis_tvalid,
    output wire s0_axis_tready,
    input wire s0_axis_tlast,
    // The CLCW of each uplink channel, with the status field that software has written. The port has 32 bits for each
    // channel, with the first channel of `vcid` in the lowest bits.
    input wire [31:0] clcw,
    // The output stream.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // One bit per virtual channel: high for one cycle when a packet is padded, truncated or dropped.
    output wire packet_error,
    // High for one cycle in each frame, at the end of its header.
    output wire frame_sent,
    // Valid with `frame_sent`: high if the frame carries packets, and low for an idle frame.
    output wire carries_packets,
    // Selects the frames that get a time strobe: those whose virtual channel frame count is zero in all of these bits.
    // Only virtual channel 0 gets strobes, or the first channel if there is no channel 0.
    input wire [7:0] time_mask,
    // High if the most recently chosen frame gets a time strobe.
    output wire is_timed,
    // One bit per virtual channel: high for one cycle to end the channel's current input packet.
    input wire abandon
);
    // The first two octets of this channel's frames. If the spacecraft identifier comes from pins, it is zero here.
    localparam [15:0] IDENTIFIERS_0 = 16'h01B1;
    // The first two octets of an idle frame. If the spacecraft identifier comes from pins, it is zero here.
    localparam [15:0] IDLE_IDENTIFIER = 16'h01BF;
    // The first header pointer of an idle frame.
    localparam [10:0] IDLE_POINTER = 11'h7FE;
    // The data field status of a TM frame, with a first header pointer of zero. Its flags say: no secondary header,
    // packets in order, and no segmentation.
    localparam [15:0] DATA_FIELD_STATUS = 16'h1800;
    // The index of the header's last octet.
    localparam [2:0] HEADER_LAST = 3'd5;
    // The index of the header octet after which the reading of the ring buffer begins.
    localparam [2:0] BEFORE_READING = 3'd3;
    // The primary header, with the first header pointer.
    localparam [1:0] PART_HEADER = 2'd0;
    // The data field, which holds packets, or the fill pattern in an idle frame.
    localparam [1:0] PART_DATA = 2'd1;
    // The operational control field (OCF), which carries a CLCW.
    localparam [1:0] PART_OCF = 2'd2;

    // High when the next octet is loaded into the output register.
    wire advance;
    // High if the next octet belongs to the header.
    wire in_header;
    // High if the next octet is the last of its part of the frame.
    reg part_ends;
    // The part of the frame that follows the current part.
    reg [1:0] next_part;
    // High when the header's second octet is loaded. The frame's channel is chosen in this cycle.
    wire chooses;
    // High if the next octet comes from the fill pattern of an idle frame.
    wire fills;
    // High when a data octet is read from the ring buffer.
    wire fetch;
    // One-hot: the channel whose frame count the current frame carries. For an idle frame, this is the idle channel.
    reg [1:0] counted;
    // The first two header octets for the candidate channel, with the version, the spacecraft identifier and the
    // virtual channel identifier.
    reg [15:0] identifier;
    // The virtual channel frame count of the current frame.
    reg [7:0] own_count;
    // The first header pointer of the current frame: the offset in octets of the first packet that begins in it.
    reg [10:0] pointer;
    // The current frame's header, with its first octet in the most significant bits.
    wire [63:0] header;
    // Ports of u_channel_0.
    wire channel_0_has_frame;
    wire [10:0] channel_0_frame_start;
    wire [10:0] channel_0_frame_pointer;
    wire channel_0_take;
    wire channel_0_is_being_read;
    wire channel_0_read;
    wire [7:0] channel_0_read_octet;
    // Ports of u_arbiter.
    wire arbiter_candidate;
    // Ports of u_ocf.
    wire ocf_holds;
    wire [31:0] ocf_word;
    // The part of the frame that the next octet belongs to: the header, the data field, the OCF or the FECF.
    reg [1:0] part_d;
    wire [1:0] part_q;
    // The index of the next octet within the header, the OCF or the FECF.
    reg [2:0] octet_index_d;
    wire [2:0] octet_index_q;
    // Counts the octets of the data field, as they are read from the ring buffer.
    wire data_count_ending;
    // High while the data field is being read from the ring buffer. Each octet is read two octets before the output
    // register needs it.
    reg reading_d;
    wire reading_q;
    // High if an octet was read from the ring buffer when the output register was last loaded. In the data field, this
    // flag is low only for the last octet.
    reg has_read_d;
    wire has_read_q;
    // The master channel frame count, which counts the frames of all virtual channels.
    reg [7:0] master_count_d;
    wire [7:0] master_count_q;
    // A virtual channel's frame count.
    reg [7:0] count_0_d;
    wire [7:0] count_0_q;
    reg [7:0] count_1_d;
    wire [7:0] count_1_q;
    // The next read address in the chosen channel's ring buffer.
    reg [10:0] cursor_d;
    wire [10:0] cursor_q;
    // The next 32 bits of the pseudo-random fill pattern of idle frames. The earliest bit is the most significant.
    reg [31:0] fill_d;
    wire [31:0] fill_q;
    // Ports of u_next_fill.
    wire [31:0] next_fill_y;
    // The output register: the octet that is offered on `m_axis`.
    reg [7:0] octet_d;
    wire [7:0] octet_q;
    // High if the octet in the output register is the last of its frame. This is `tlast`.
    reg last_d;
    wire last_q;
    // High if the output register holds an octet. This is `tvalid`.
    reg full_d;
    wire full_q;
    // High if the current frame gets a time strobe.
    reg timed_d;
    wire timed_q;

    assign advance = ~full_q | m_axis_tready;
    assign in_header = part_q == PART_HEADER;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    always @(*) begin
        next_part = PART_HEADER;
        case (part_q)
            PART_HEADER: begin
                part_ends = (octet_index_q & HEADER_LAST) == HEADER_LAST;
                next_part = PART_DATA;
            end
            PART_DATA: begin
                part_ends = ~has_read_q;
                next_part = PART_OCF;
            end
            PART_OCF: begin
                part_ends = &octet_index_q[1:0];
            end
            default: begin
                // The only other part is the FECF, which has two octets.
                part_ends = octet_index_q[0];
            end
        endcase
    end

    assign chooses = advance & in_header & (octet_index_q == 3'd1);
    assign frame_sent = advance & in_header & ((octet_index_q & HEADER_LAST) == HEADER_LAST);
    assign fetch = advance & reading_q;

    always @(*) begin
        reading_d = reading_q;
        has_read_d = has_read_q;
        if (advance) begin
            reading_d = (reading_q & ~data_count_ending) | (in_header & (octet_index_q == BEFORE_READING));
            has_read_d = reading_q;
        end
    end

    assign channel_0_take = carries_packets & frame_sent;
    assign channel_0_is_being_read = carries_packets & (part_q == PART_DATA);
    assign channel_0_read = carries_packets & fetch;

    always @(*) begin
        identifier = IDLE_IDENTIFIER;
        if (arbiter_candidate) begin
            identifier = IDENTIFIERS_0;
        end
    end

    always @(*) begin
        pointer = IDLE_POINTER;
        if (carries_packets) begin
            pointer = channel_0_frame_pointer;
        end
    end

    always @(*) begin
        cursor_d = cursor_q;
        if (fetch) begin
            cursor_d = cursor_q + 11'd1;
        end else if (in_header & ~reading_q) begin
            cursor_d = channel_0_frame_start;
        end
    end

    always @(*) begin
        counted = 2'd2;
        if (carries_packets) begin
            counted = {1'b0, carries_packets};
        end
    end

    always @(*) begin
        own_count = count_0_q;
        if (counted[1]) begin
            own_count = count_1_q;
        end
    end

    always @(*) begin
        count_0_d = count_0_q;
        if (frame_sent & counted[0]) begin
            count_0_d = count_0_q + 8'd1;
        end
    end

    always @(*) begin
        count_1_d = count_1_q;
        if (frame_sent & counted[1]) begin
            count_1_d = count_1_q + 8'd1;
        end
    end

    always @(*) begin
        master_count_d = master_count_q;
        if (frame_sent) begin
            master_count_d = master_count_q + 8'd1;
        end
    end

    always @(*) begin
        timed_d = timed_q;
        if (in_header & (octet_index_q == 3'd2)) begin
            timed_d = counted[0] & ~(|(own_count & time_mask));
        end
    end

    assign is_timed = timed_q;

    // The TM header: the identifier, the master and virtual channel frame counts, and the data field status.
    assign header = {identifier, master_count_q, own_count, DATA_FIELD_STATUS | {5'd0, pointer}, 16'd0};
    assign fills = ~carries_packets & (part_q == PART_DATA);

    always @(*) begin
        fill_d = fill_q;
        if (advance & fills) begin
            // Only an upset could make the shift register all zeros. The last term then sets a bit, because the
            // register would otherwise stay zero.
            fill_d = next_fill_y | {31'd0, ~(|fill_q)};
        end
    end

    assign ocf_holds = part_q == PART_OCF;

    wire [63:0] octet_shifted = header << {octet_index_q, 3'd0};
    wire [31:0] octet_shifted_2 = ocf_word << {octet_index_q[1:0], 3'd0};
    always @(*) begin
        part_d = part_q;
        octet_index_d = octet_index_q;
        octet_d = octet_q;
        last_d = last_q;
        full_d = full_q;
        if (advance) begin
            full_d = 1'b1;
            last_d = part_ends & (next_part == PART_HEADER);
            octet_index_d = octet_index_q + 3'd1;
            if (part_ends) begin
                octet_index_d = 3'd0;
                part_d = next_part;
            end
            if (fills) begin
                octet_d = fill_q[31:24];
            end else if (in_header) begin
                octet_d = octet_shifted[63:56];
            end else begin
                octet_d = channel_0_read_octet;
                if (part_q == PART_OCF) begin
                    octet_d = octet_shifted_2[31:24];
                end
            end
        end
    end

    assign m_axis_tdata = octet_q;
    assign m_axis_tlast = last_q;
    assign m_axis_tvalid = full_q;

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{octet_shifted[55:0], octet_shifted_2[23:0]};

    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h0)) u_part (.aclk(aclk), .aresetn(aresetn), .d(part_d), .q(part_q));
    spacelink_tmtc_register #(.WIDTH(3), .RESET(3'h0))
        u_octet_index (.aclk(aclk), .aresetn(aresetn), .d(octet_index_d), .q(octet_index_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_reading (.aclk(aclk), .aresetn(aresetn), .d(reading_d), .q(reading_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_has_read (.aclk(aclk), .aresetn(aresetn), .d(has_read_d), .q(has_read_q));
    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_master_count (.aclk(aclk), .aresetn(aresetn), .d(master_count_d), .q(master_count_q));
    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_count_0 (.aclk(aclk), .aresetn(aresetn), .d(count_0_d), .q(count_0_q));
    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_count_1 (.aclk(aclk), .aresetn(aresetn), .d(count_1_d), .q(count_1_q));
    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_cursor (.aclk(aclk), .aresetn(aresetn), .d(cursor_d), .q(cursor_q));
    spacelink_tmtc_register #(.WIDTH(32), .RESET(32'hFFFFFFFF))
        u_fill (.aclk(aclk), .aresetn(aresetn), .d(fill_d), .q(fill_q));
    spacelink_tmtc_data_register #(.WIDTH(8)) u_octet (.aclk(aclk), .d(octet_d), .q(octet_q));
    spacelink_tmtc_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(last_d), .q(last_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_timed (.aclk(aclk), .aresetn(aresetn), .d(timed_d), .q(timed_q));

    // Writes the space packets of one virtual channel end to end into a ring buffer, and divides the contents into the
    // data fields of frames (CCSDS 132.0-B-3 4.2.2). The frame that is being filled is called the open frame.
    spacelink_tmtc_packet_channel u_channel_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s0_axis_tdata),
        .s_axis_tvalid(s0_axis_tvalid),
        .s_axis_tready(s0_axis_tready),
        .s_axis_tlast(s0_axis_tlast),
        .abandon(abandon),
        .packet_error(packet_error),
        .frame_begins(chooses),
        .has_frame(channel_0_has_frame),
        .frame_start(channel_0_frame_start),
        .frame_pointer(channel_0_frame_pointer),
        .take(channel_0_take),
        .is_being_read(channel_0_is_being_read),
        .read(channel_0_read),
        .advance(advance),
        .cursor(cursor_q),
        .read_octet(channel_0_read_octet)
    );

    // Chooses the virtual channel of each frame, among the channels that have a complete frame waiting.
    spacelink_tmtc_arbiter u_arbiter (
        .aclk(aclk),
        .aresetn(aresetn),
        .waiting(channel_0_has_frame),
        .chooses(chooses),
        .candidate(arbiter_candidate),
        .chosen(carries_packets)
    );

    // Chooses the CLCW for each frame's operational control field (OCF), and holds it while the OCF is being sent.
    spacelink_tmtc_ocf_source u_ocf (
        .aclk(aclk),
        .clcw(clcw),
        .holds(ocf_holds),
        .word(ocf_word)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tmtc_data_count_phases u_data_count (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(fetch),
        .ending(data_count_ending)
    );

    // Advances the fill pattern of idle frames by eight bits: s[n] = s[n-1] + s[n-2] + s[n-22] + s[n-32] (CCSDS
    // 132.0-B-3 4.1.4.6). The earliest bit is the most significant.
    spacelink_tmtc_fill_generator u_next_fill (
        .x(fill_q),
        .y(next_fill_y)
    );
endmodule

// Writes the space packets of one virtual channel end to end into a ring buffer, and divides the contents into the data
// fields of frames (CCSDS 132.0-B-3 4.2.2). The frame that is being filled is called the open frame.
//
// A packet's length field, and not `tlast`, decides where the packet ends. If `tlast` comes early, the packet is padded
// with zeros. If `tlast` comes late, the extra octets are dropped.
module spacelink_tmtc_packet_channel (
    input wire aclk,
    input wire aresetn,
    // The input stream of space packets.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // High for one cycle to end the input's current packet, as if its latest octet had come with `tlast`. The next
    // input octet then begins a new packet. Between packets, this input has no effect.
    input wire abandon,
    // High for one cycle when a packet is padded, truncated or dropped.
    output wire packet_error,
    // High for one cycle when the framer begins a frame of any channel.
    input wire frame_begins,
    // High while a complete frame waits to be sent.
    output wire has_frame,
    // The start address of the waiting frame in the ring buffer.
    output wire [10:0] frame_start,
    // The first header pointer of the waiting frame: the offset in octets of the first packet that begins in it.
    output wire [10:0] frame_pointer,
    // High for one cycle when the framer takes the waiting frame, and begins to read its data.
    input wire take,
    // High while the framer reads a frame of this channel. The octets from `cursor` on must not be overwritten then.
    input wire is_being_read,
    // High to read the octet at `cursor`.
    input wire read,
    // High when the framer's pipeline advances. The octet of the previous read then moves to `read_octet`.
    input wire advance,
    // The framer's read address in the ring buffer.
    input wire [10:0] cursor,
    // The octet that was read, valid once the pipeline has advanced again after the `read`.
    output wire [7:0] read_octet
);
    // The first four octets of an idle packet: APID 2047, and unsegmented (CCSDS 133.0-B-2 4.1.3).
    localparam [31:0] IDLE_HEADER = 32'h07FFC000;
    // The value of every data octet of an idle packet.
    localparam [7:0] IDLE_DATA = 8'h55;
    // The length field of an idle packet that fills a frame's whole data field.
    localparam [11:0] LONGEST_IDLE = 12'd1098;
    // The low octet of an idle packet's length field is this value minus the offset at which that octet is written.
    localparam [7:0] IDLE_LENGTH_BASE = 8'd79;
    // The first header pointer of a frame in which no packet begins.
    localparam [10:0] NO_PACKET_STARTS = 11'h7FF;
    // The number of frame times that a partly filled frame waits before an idle packet completes it.
    localparam [1:0] FLUSH_FRAMES = 2'd2;

    // The index of the block of eight octets after the block that is being written.
    wire [7:0] next_block;
    // High if the ring buffer can accept an octet.
    wire room;
    // High if the open frame has waited FLUSH_FRAMES frame times, and must be completed with an idle packet.
    wire is_due;
    // High while a packet of the input has begun, and its remaining octets must come from the input.
    wire is_inside_packet;
    // High if an idle packet must be written before the next input packet.
    wire flushes;
    // High when an input octet is transferred, unless the input is being discarded.
    wire taken;
    // High if the input octet would begin a packet, but its version field is not 0, so it is not a space packet.
    wire wrong_version;
    // High when an octet is written to the ring buffer.
    wire step;
    // High if the octet to write is its packet's last according to the length field.
    wire ends;
    // The octet to write: input data, zero padding, or part of an idle packet.
    reg [7:0] octet;
    // The ring buffer of packet octets.
    wire [7:0] ring_read_data;
    // The ring buffer's output, registered. A block RAM's output comes too late in its cycle to drive any logic.
    reg [7:0] fetched_d;
    wire [7:0] fetched_q;
    // The address at which the next octet is written.
    reg [10:0] write_pointer_d;
    wire [10:0] write_pointer_q;
    // Counts the octets written to the open frame.
    wire fill_ending;
    wire [10:0] fill_index;
    // The start address of the open frame.
    reg [10:0] base_d;
    wire [10:0] base_q;
    // High once a packet has begun in the open frame.
    wire has_first_d;
    wire has_first_q;
    // The offset in octets of the first packet that begins in the open frame. Valid while `has_first` is high.
    reg [10:0] first_d;
    wire [10:0] first_q;
    // High if the open frame holds user data, and not just the end of an idle packet.
    reg has_data_d;
    wire has_data_q;
    // The number of frames that the framer has begun since the open frame first held user data. Frames that begin while
    // a complete frame of this channel waits are not counted.
    reg [1:0] age_d;
    wire [1:0] age_q;
    // High in the cycle after the open frame's last octet was written.
    wire completed_d;
    wire completed_q;
    // High while a complete frame waits to be sent.
    wire waiting_d;
    wire waiting_q;
    // The start address of the waiting frame.
    reg [10:0] start_d;
    wire [10:0] start_q;
    // The first header pointer of the waiting frame.
    reg [10:0] pointer_d;
    wire [10:0] pointer_q;
    // High if the next block of eight octets in the ring buffer is still in use, so writing must pause.
    wire almost_full_d;
    wire almost_full_q;
    // Bit i is set once the current packet's octet i has been written.
    reg [5:0] seen_d;
    wire [5:0] seen_q;
    // During a packet's header, this register collects the length field. After the header, it is the number of the
    // packet's octets that follow the next octet.
    reg [15:0] remaining_d;
    wire [15:0] remaining_q;
    // High while zeros are written to complete a packet whose `tlast` came early.
    reg padding_d;
    wire padding_q;
    // High while the input is discarded up to its `tlast`.
    reg dropping_d;
    wire dropping_q;
    // High while an idle packet is being written.
    reg idling_d;
    wire idling_q;
    // The upper bits of the length field of an idle packet that would exactly complete the open frame. Bits 2:0 are
    // bits 10:8 of the length field. Bit 3 is the sign, which is set if even the shortest idle packet does not fit.
    reg [3:0] idle_length_d;
    wire [3:0] idle_length_q;
    // High if the octet taken in the previous cycle had a wrong packet version, or a `tlast` that disagreed with the
    // length field.
    wire error_d;
    wire error_q;

    assign next_block = write_pointer_q[10:3] + 8'd1;
    assign almost_full_d = (waiting_q & (next_block == start_q[10:3])) | (is_being_read & (next_block == cursor[10:3]));

    // Only one complete frame can wait.
    assign room = ~almost_full_q & ~(waiting_q & fill_ending);

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign is_due = has_data_q & ((age_q & FLUSH_FRAMES) == FLUSH_FRAMES);
    assign flushes = is_due & ~seen_q[0];
    assign s_axis_tready = (dropping_q | (room & ~padding_q & ~idling_q & ~flushes)) & ~abandon;
    assign taken = s_axis_tvalid & s_axis_tready & ~dropping_q;
    assign wrong_version = ~seen_q[0] & (|s_axis_tdata[7:5]);
    assign step = (taken & ~wrong_version) | (room & (padding_q | idling_q));
    assign ends = seen_q[5] & ~(|remaining_q);
    assign is_inside_packet = seen_q[0] & ~idling_q & ~padding_q;
    assign error_d = (taken & (wrong_version | (s_axis_tlast != ends))) | (abandon & is_inside_packet);
    assign packet_error = error_q;

    always @(*) begin
        if (dropping_q) begin
            dropping_d = ~(s_axis_tvalid & s_axis_tlast) & ~abandon;
        end else begin
            dropping_d = taken & ~s_axis_tlast & (wrong_version | ends);
        end
    end

    always @(*) begin
        padding_d = padding_q;
        idling_d = idling_q;
        if (step) begin
            padding_d = ~ends & (padding_q | (~idling_q & s_axis_tlast));
            idling_d = ~ends & idling_q;
        end else if (flushes) begin
            idling_d = 1'b1;
        end else if (abandon & is_inside_packet) begin
            padding_d = 1'b1;
        end
    end

    wire [11:0] idle_length_difference = LONGEST_IDLE - {1'b0, fill_index};
    always @(*) begin
        idle_length_d = idle_length_q;
        if (~seen_q[0]) begin
            idle_length_d = idle_length_difference[11:8];
        end
    end

    always @(*) begin
        if (~idling_q) begin
            octet = s_axis_tdata;
            if (padding_q) begin
                octet = 8'd0;
            end
        end else if (~seen_q[0]) begin
            octet = IDLE_HEADER[31:24];
        end else if (~seen_q[1]) begin
            octet = IDLE_HEADER[23:16];
        end else if (~seen_q[2]) begin
            octet = IDLE_HEADER[15:8];
        end else if (~seen_q[3]) begin
            octet = IDLE_HEADER[7:0];
        end else if (seen_q[5]) begin
            octet = IDLE_DATA;
        end else if (idle_length_q[3]) begin
            // If even the shortest idle packet does not fit, the shortest is written anyway, with a length field of
            // zero. It continues in the next frame.
            octet = 8'd0;
        end else if (seen_q[4]) begin
            octet = IDLE_LENGTH_BASE - fill_index[7:0];
        end else begin
            octet = {5'd0, idle_length_q[2:0]};
        end
    end

    always @(*) begin
        fetched_d = fetched_q;
        if (advance) begin
            fetched_d = ring_read_data;
        end
    end

    assign read_octet = fetched_q;

    always @(*) begin
        write_pointer_d = write_pointer_q;
        has_data_d = has_data_q;
        remaining_d = remaining_q;
        if (step) begin
            write_pointer_d = write_pointer_q + 11'd1;
            has_data_d = ~fill_ending & (has_data_q | ~idling_q);
            if (seen_q[5]) begin
                remaining_d = remaining_q - 16'd1;
            end else begin
                // Shift the header through this register. Its last two octets, which are the length field, remain.
                remaining_d = {remaining_q[7:0], octet};
            end
        end
    end

    always @(*) begin
        seen_d = seen_q;
        if (step & ends) begin
            seen_d = 6'd0;
        end else if (step) begin
            seen_d = {seen_q[4:0], 1'b1};
        end
    end

    always @(*) begin
        age_d = age_q;
        if (~has_data_q) begin
            age_d = 2'd0;
        end else if (frame_begins & ~waiting_q & ~is_due) begin
            age_d = age_q + 2'd1;
        end
    end

    assign completed_d = step & fill_ending;
    assign has_first_d = (step & ~seen_q[0]) | (has_first_q & ~completed_q);

    always @(*) begin
        first_d = first_q;
        if (completed_q | ~has_first_q) begin
            first_d = fill_index;
        end
    end

    assign waiting_d = completed_q | (waiting_q & ~take);

    always @(*) begin
        base_d = base_q;
        start_d = start_q;
        pointer_d = pointer_q;
        if (completed_q) begin
            // A frame's start address is copied from the write pointer, so an upset in an address does not persist.
            start_d = base_q;
            base_d = write_pointer_q;
            pointer_d = NO_PACKET_STARTS;
            if (has_first_q) begin
                pointer_d = first_q;
            end
        end
    end

    assign has_frame = waiting_q;
    assign frame_start = start_q;
    assign frame_pointer = pointer_q;

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{idle_length_difference[7:0]};

    spacelink_tmtc_data_register #(.WIDTH(8)) u_fetched (.aclk(aclk), .d(fetched_d), .q(fetched_q));
    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_write_pointer (.aclk(aclk), .aresetn(aresetn), .d(write_pointer_d), .q(write_pointer_q));
    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_base (.aclk(aclk), .aresetn(aresetn), .d(base_d), .q(base_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_has_first (.aclk(aclk), .aresetn(aresetn), .d(has_first_d), .q(has_first_q));
    spacelink_tmtc_data_register #(.WIDTH(11)) u_first (.aclk(aclk), .d(first_d), .q(first_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_has_data (.aclk(aclk), .aresetn(aresetn), .d(has_data_d), .q(has_data_q));
    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h0)) u_age (.aclk(aclk), .aresetn(aresetn), .d(age_d), .q(age_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_completed (.aclk(aclk), .aresetn(aresetn), .d(completed_d), .q(completed_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_waiting (.aclk(aclk), .aresetn(aresetn), .d(waiting_d), .q(waiting_q));
    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_start (.aclk(aclk), .aresetn(aresetn), .d(start_d), .q(start_q));
    spacelink_tmtc_data_register #(.WIDTH(11)) u_pointer (.aclk(aclk), .d(pointer_d), .q(pointer_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_almost_full (.aclk(aclk), .aresetn(aresetn), .d(almost_full_d), .q(almost_full_q));
    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0)) u_seen (.aclk(aclk), .aresetn(aresetn), .d(seen_d), .q(seen_q));
    spacelink_tmtc_data_register #(.WIDTH(16)) u_remaining (.aclk(aclk), .d(remaining_d), .q(remaining_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_padding (.aclk(aclk), .aresetn(aresetn), .d(padding_d), .q(padding_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_idling (.aclk(aclk), .aresetn(aresetn), .d(idling_d), .q(idling_q));
    spacelink_tmtc_data_register #(.WIDTH(4)) u_idle_length (.aclk(aclk), .d(idle_length_d), .q(idle_length_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_error (.aclk(aclk), .aresetn(aresetn), .d(error_d), .q(error_q));

    spacelink_tmtc_block_ram #(.WIDTH(8), .ADDRESS(11)) u_ring (
        .aclk(aclk),
        .write(step),
        .write_address(write_pointer_q),
        .write_data(octet),
        .read(read),
        .read_address(cursor),
        .read_data(ring_read_data)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tmtc_fill_phases u_fill (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .ending(fill_ending),
        .index(fill_index)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tmtc_fill_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High if the next step is the last of its phase.
    output wire ending,
    // The number of steps taken in the current phase.
    output wire [10:0] index
);
    // The count at the last step but one of the data phase.
    localparam [10:0] DATA_PENULTIMATE = 11'd1103;

    // High if the next step is the last but one of its phase.
    wire is_penultimate;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [10:0] count_d;
    wire [10:0] count_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;
    assign index = count_q;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign is_penultimate = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        last_d = last_q;
        if (step) begin
            last_d = ~last_q & is_penultimate;
        end
    end

    always @(*) begin
        count_d = count_q;
        if (step & last_q) begin
            count_d = 11'd0;
        end else if (step) begin
            count_d = count_q + 11'd1;
        end
    end

    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Chooses the virtual channel of each frame, among the channels that have a complete frame waiting.
//
// The channels of the option `priority` go first, in the order of that option. The other channels are served
// round-robin. A frame of a priority channel does not change whose turn it is among the others.
module spacelink_tmtc_arbiter (
    input wire aclk,
    input wire aresetn,
    // One bit per channel: high if the channel has a complete frame waiting.
    input wire waiting,
    // High for one cycle to make `candidate` the channel of the next frame.
    input wire chooses,
    // One-hot: the channel that `chooses` would choose in this cycle. Zero if no channel has a frame.
    output wire candidate,
    // One-hot: the channel of the current frame. Zero for an idle frame.
    output wire chosen
);
    // One-hot: the channel that was the best choice in the previous cycle. Zero if no channel had a frame.
    wire best_q;
    // One-hot: the channel of the current frame. Zero for an idle frame.
    reg current_d;
    wire current_q;

    always @(*) begin
        current_d = current_q;
        if (chooses) begin
            current_d = best_q;
        end
    end

    assign candidate = best_q;
    assign chosen = current_q;

    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_best (.aclk(aclk), .aresetn(aresetn), .d(waiting), .q(best_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_current (.aclk(aclk), .aresetn(aresetn), .d(current_d), .q(current_q));
endmodule

// Chooses the CLCW for each frame's operational control field (OCF), and holds it while the OCF is being sent.
//
// The CLCWs of the uplink's virtual channels are sent in rotation. In a core that is cross-strapped with a redundant
// partner, a CLCW of the partner follows each of the core's own, if a fresh one is available.
module spacelink_tmtc_ocf_source (
    input wire aclk,
    // The CLCW of each uplink channel. The first channel's is in the lowest 32 bits.
    input wire [31:0] clcw,
    // High while the OCF is being sent, so that `word` must not change.
    input wire holds,
    // The CLCW to send.
    output wire [31:0] word
);
    // The CLCW to send. All its bits are sampled in the same cycle.
    reg [31:0] sampled_d;
    wire [31:0] sampled_q;

    always @(*) begin
        sampled_d = sampled_q;
        if (~holds) begin
            sampled_d = clcw;
        end
    end

    assign word = sampled_q;

    spacelink_tmtc_data_register #(.WIDTH(32)) u_sampled (.aclk(aclk), .d(sampled_d), .q(sampled_q));
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tmtc_data_count_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High if the next step is the last of its phase.
    output wire ending
);
    // The count at the last step but one of the data phase.
    localparam [10:0] DATA_PENULTIMATE = 11'd1103;

    // High if the next step is the last but one of its phase.
    wire is_penultimate;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [10:0] count_d;
    wire [10:0] count_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign is_penultimate = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        last_d = last_q;
        if (step) begin
            last_d = ~last_q & is_penultimate;
        end
    end

    always @(*) begin
        count_d = count_q;
        if (step & last_q) begin
            count_d = 11'd0;
        end else if (step) begin
            count_d = count_q + 11'd1;
        end
    end

    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Advances the fill pattern of idle frames by eight bits: s[n] = s[n-1] + s[n-2] + s[n-22] + s[n-32] (CCSDS 132.0-B-3
// 4.1.4.6). The earliest bit is the most significant.
module spacelink_tmtc_fill_generator (
    // The input bits of the XOR network.
    input wire [31:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [31:0] y
);
    assign y = {
        x[23:0],  // [31:8]
        ^{x[31], x[21], x[1:0]},  // [7]
        ^{x[31:30], x[21:20], x[1]},  // [6]
        ^{x[30:29], x[20:19], x[0]},  // [5]
        ^{x[31], x[29:28], x[21], x[19:18], x[1:0]},  // [4]
        ^{x[31:30], x[28:27], x[21:20], x[18:17], x[1]},  // [3]
        ^{x[30:29], x[27:26], x[20:19], x[17:16], x[0]},  // [2]
        ^{x[31], x[29:28], x[26:25], x[21], x[19:18], x[16:15], x[1:0]},  // [1]
        ^{x[31:30], x[28:27], x[25:24], x[21:20], x[18:17], x[15:14], x[1]}  // [0]
    };
endmodule

// Appends the Reed-Solomon check symbols to each frame, and gives the codeblock a bit at a time.
//
// The stream passes through these instances in turn: u_ahead, u_rs.
module spacelink_tmtc_rs_encoder (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output wire m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // Ports of u_ahead.
    wire [7:0] ahead_m_axis_tdata;
    wire ahead_m_axis_tvalid;
    wire ahead_m_axis_tlast;
    // Ports of u_rs.
    wire rs_s_axis_tready;

    // A skid buffer, which cuts the timing path of `tready` with a register. The buffer stores the one beat that is
    // accepted in the cycle in which the consumer stalls.
    spacelink_tmtc_skid_8bit u_ahead (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tlast(s_axis_tlast),
        .m_axis_tdata(ahead_m_axis_tdata),
        .m_axis_tvalid(ahead_m_axis_tvalid),
        .m_axis_tready(rs_s_axis_tready),
        .m_axis_tlast(ahead_m_axis_tlast)
    );

    // Appends the Reed-Solomon check symbols to each frame, at one bit per cycle (ESA PSS-04-103 section 5).
    spacelink_tmtc_serial_encoder u_rs (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(ahead_m_axis_tdata),
        .s_axis_tvalid(ahead_m_axis_tvalid),
        .s_axis_tready(rs_s_axis_tready),
        .s_axis_tlast(ahead_m_axis_tlast),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast)
    );
endmodule

// A skid buffer, which cuts the timing path of `tready` with a register. The buffer stores the one beat that is
// accepted in the cycle in which the consumer stalls.
module spacelink_tmtc_skid_8bit (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output reg [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output reg m_axis_tlast
);
    // The `tdata` of the beat that the consumer did not take; valid while `empty` is low.
    wire [7:0] data_q;
    // The `tlast` of the beat that the consumer did not take; valid while `empty` is low.
    wire last_q;
    // High while the buffer holds no beat, so that the input passes straight to the output.
    wire empty_d;
    wire empty_q;

    assign s_axis_tready = empty_q;
    assign m_axis_tvalid = s_axis_tvalid | ~empty_q;

    always @(*) begin
        if (empty_q) begin
            m_axis_tdata = s_axis_tdata;
            m_axis_tlast = s_axis_tlast;
        end else begin
            m_axis_tdata = data_q;
            m_axis_tlast = last_q;
        end
    end

    assign empty_d = m_axis_tready | ~m_axis_tvalid;

    spacelink_tmtc_data_register #(.WIDTH(8)) u_data (.aclk(aclk), .d(m_axis_tdata), .q(data_q));
    spacelink_tmtc_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(m_axis_tlast), .q(last_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h1))
        u_empty (.aclk(aclk), .aresetn(aresetn), .d(empty_d), .q(empty_q));
endmodule

// Appends the Reed-Solomon check symbols to each frame, at one bit per cycle (ESA PSS-04-103 section 5).
module spacelink_tmtc_serial_encoder (
    input wire aclk,
    input wire aresetn,
    // The frames.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The codeblocks.
    output wire m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // Ports of u_frames.
    wire [7:0] frames_m_axis_tdata;
    wire frames_m_axis_tvalid;
    wire frames_m_axis_tlast;
    wire frames_checking;
    // Low after reset, while one set of check symbols is shifted out to clear the remainder. Those symbols are not
    // output.
    reg live_d;
    wire live_q;
    // Ports of u_to_bits.
    wire to_bits_s_axis_tready;
    wire to_bits_m_axis_tdata;
    wire to_bits_m_axis_tready;
    wire to_bits_ending;
    // Ports of u_divider.
    wire divider_step;

    assign to_bits_m_axis_tready = m_axis_tready | ~live_q;
    assign divider_step = frames_m_axis_tvalid & to_bits_m_axis_tready;
    assign m_axis_tvalid = frames_m_axis_tvalid & live_q;

    always @(*) begin
        live_d = live_q;
        if (frames_m_axis_tvalid & m_axis_tlast) begin
            live_d = 1'b1;
        end
    end

    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_live (.aclk(aclk), .aresetn(aresetn), .d(live_d), .q(live_q));

    // Forces every frame to the link's fixed length. A short frame is padded with zeros, and a long frame is truncated.
    spacelink_tmtc_frame_length u_frames (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tlast(s_axis_tlast),
        .m_axis_tdata(frames_m_axis_tdata),
        .m_axis_tvalid(frames_m_axis_tvalid),
        .m_axis_tready(to_bits_s_axis_tready),
        .m_axis_tlast(frames_m_axis_tlast),
        .checking(frames_checking)
    );

    // Sends each input beat as several narrower beats, starting with the highest bits. The splitter stores no data: the
    // source holds its beat until the last piece has been taken.
    spacelink_tmtc_splitter u_to_bits (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(frames_m_axis_tdata),
        .s_axis_tvalid(frames_m_axis_tvalid),
        .s_axis_tready(to_bits_s_axis_tready),
        .s_axis_tlast(frames_m_axis_tlast),
        .m_axis_tdata(to_bits_m_axis_tdata),
        .m_axis_tready(to_bits_m_axis_tready),
        .m_axis_tlast(m_axis_tlast),
        .ending(to_bits_ending)
    );

    // Divides interleaved Reed-Solomon codewords by the generator polynomial, at one bit per cycle, using Berlekamp's
    // bit-serial multiplier (ESA PSS-04-103 appendix B).
    spacelink_tmtc_serial_divider u_divider (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(divider_step),
        .symbol_ends(to_bits_ending),
        .checking(frames_checking),
        .data(to_bits_m_axis_tdata),
        .symbol(m_axis_tdata)
    );
endmodule

// Forces every frame to the link's fixed length. A short frame is padded with zeros, and a long frame is truncated.
//
// If the code has check symbols, placeholder beats for them follow each frame, and one set of placeholders is also sent
// after reset. The data of a placeholder beat is meaningless. The output is registered, so that the clock enable of a
// Reed-Solomon divider after this block is only one gate deep.
module spacelink_tmtc_frame_length (
    input wire aclk,
    input wire aresetn,
    // Frames of any length.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // Frames of the fixed length, each followed by the placeholder beats for its check symbols.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // High if the beat on `m_axis` is a placeholder for check symbols.
    output wire checking
);
    // High when the output register can accept a beat.
    wire room;
    // High when a beat is available for the output register, either from the input or generated here.
    wire offered;
    // High when an input beat is loaded into the output register.
    wire taken;
    // High while this block generates the beats itself: padding, or placeholders for check symbols.
    wire generating;
    // Counts the beats of the frame, and then the placeholder beats for the check symbols.
    wire phases_step;
    wire phases_checking;
    wire phases_ending;
    // High while a frame that ended early is padded with zeros.
    wire padding_d;
    wire padding_q;
    // High while the excess beats of a frame that is too long are dropped, up to its `tlast`.
    wire dropping_d;
    wire dropping_q;
    // The data of the output beat.
    reg [7:0] data_d;
    wire [7:0] data_q;
    // High if the output beat is a placeholder for check symbols.
    reg check_d;
    wire check_q;
    // High if the output beat is the last of its codeblock.
    reg last_d;
    wire last_q;
    // High while the output register holds a beat.
    reg full_d;
    wire full_q;

    assign m_axis_tdata = data_q;
    assign m_axis_tvalid = full_q;
    assign m_axis_tlast = last_q;
    assign checking = check_q;
    assign room = ~full_q | m_axis_tready;
    assign generating = phases_checking | padding_q;
    assign offered = generating | (s_axis_tvalid & ~dropping_q);
    assign s_axis_tready = dropping_q | (room & ~generating);
    assign phases_step = offered & room;

    always @(*) begin
        data_d = data_q;
        check_d = check_q;
        last_d = last_q;
        full_d = full_q;
        if (room) begin
            full_d = offered;
            check_d = phases_checking;
            last_d = phases_ending & phases_checking;
            data_d = s_axis_tdata;
            if (padding_q) begin
                data_d = 8'd0;
            end
        end
    end

    assign taken = s_axis_tvalid & room & ~generating & ~dropping_q;
    assign dropping_d = (taken & phases_ending & ~s_axis_tlast) | (dropping_q & ~(s_axis_tvalid & s_axis_tlast));
    assign padding_d = (taken & ~phases_ending & s_axis_tlast) | (padding_q & ~(room & phases_ending));

    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_padding (.aclk(aclk), .aresetn(aresetn), .d(padding_d), .q(padding_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_tmtc_data_register #(.WIDTH(8)) u_data (.aclk(aclk), .d(data_d), .q(data_q));
    spacelink_tmtc_data_register #(.WIDTH(1)) u_check (.aclk(aclk), .d(check_d), .q(check_q));
    spacelink_tmtc_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(last_d), .q(last_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tmtc_phases u_phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(phases_step),
        .checking(phases_checking),
        .ending(phases_ending)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tmtc_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High during the check phase.
    output wire checking,
    // High if the next step is the last of its phase.
    output wire ending
);
    // The count at the last step but one of the data phase.
    localparam [10:0] DATA_PENULTIMATE = 11'd1113;
    // The count at the last step but one of the check phase.
    localparam [10:0] CHECK_PENULTIMATE = 11'd158;

    // High if the next step is the last but one of its phase.
    reg is_penultimate;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [10:0] count_d;
    wire [10:0] count_q;
    // High during the check phase.
    reg check_d;
    wire check_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign checking = check_q;
    assign ending = last_q;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    always @(*) begin
        if (checking) begin
            is_penultimate = (count_q & CHECK_PENULTIMATE) == CHECK_PENULTIMATE;
        end else begin
            is_penultimate = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;
        end
    end

    always @(*) begin
        check_d = check_q;
        last_d = last_q;
        if (step) begin
            check_d = check_q ^ last_q;
            last_d = ~last_q & is_penultimate;
        end
    end

    always @(*) begin
        count_d = count_q;
        if (step & last_q) begin
            count_d = 11'd0;
        end else if (step) begin
            count_d = count_q + 11'd1;
        end
    end

    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h1))
        u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Sends each input beat as several narrower beats, starting with the highest bits. The splitter stores no data: the
// source holds its beat until the last piece has been taken.
module spacelink_tmtc_splitter (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output wire m_axis_tdata,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // High if the output beat is the last piece of the input beat.
    output wire ending
);
    // Counts the pieces of an input beat.
    wire piece_step;
    wire [2:0] piece_index;

    assign m_axis_tdata = s_axis_tdata[~piece_index];
    assign m_axis_tlast = s_axis_tlast & ending;
    assign s_axis_tready = m_axis_tready & ending;
    assign piece_step = s_axis_tvalid & m_axis_tready;

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tmtc_piece_phases u_piece (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(piece_step),
        .ending(ending),
        .index(piece_index)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tmtc_piece_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High if the next step is the last of its phase.
    output wire ending,
    // The number of steps taken in the current phase.
    output wire [2:0] index
);
    // The count at the last step but one of the data phase.
    localparam [2:0] DATA_PENULTIMATE = 3'd6;

    // High if the next step is the last but one of its phase.
    wire is_penultimate;
    // The mask for the incremented count: all zeros when the phase ends, and otherwise all ones.
    reg [2:0] count_mask;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [2:0] count_d;
    wire [2:0] count_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;
    assign index = count_q;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign is_penultimate = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        count_mask = 3'd7;
        if (last_q) begin
            count_mask = 3'd0;
        end
    end

    always @(*) begin
        last_d = last_q;
        if (step) begin
            last_d = ~last_q & is_penultimate;
        end
    end

    always @(*) begin
        count_d = count_q;
        if (step) begin
            // A short counter is faster with a mask than with a synchronous clear.
            count_d = (count_q + 3'd1) & count_mask;
        end
    end

    spacelink_tmtc_register #(.WIDTH(3), .RESET(3'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Divides interleaved Reed-Solomon codewords by the generator polynomial, at one bit per cycle, using Berlekamp's
// bit-serial multiplier (ESA PSS-04-103 appendix B).
//
// Let b be the field element whose powers define the basis. In the dual basis, bit k of the product z * g is the first
// bit of (z * b^k) * g. One register that multiplies itself by b in each step, and one XOR for each generator
// coefficient g, therefore give all the products bit by bit. In the conventional basis, the same circuit gives the
// digits of the product divided by the field polynomial, and a short filter multiplies by that polynomial to recover
// the product.
//
// The remainder lags by one symbol. Shifting the check symbols out leaves the remainder at zero, so the remainder needs
// no reset.
module spacelink_tmtc_serial_divider (
    input wire aclk,
    input wire aresetn,
    // High when a bit is transferred.
    input wire step,
    // With `step`: the current bit is the last of its symbol.
    input wire symbol_ends,
    // High if the current bit belongs to a check symbol.
    input wire checking,
    // The current bit of the frame. Ignored while `checking` is high.
    input wire data,
    // The output bit: `data`, or a bit of a check symbol while `checking` is high.
    output reg symbol
);
    // One bit of each coefficient of the next remainder, with the coefficient of z^0 in bit 0.
    wire [31:0] remainder;
    // The bits of the next feedback symbol so far, including the current bit.
    wire [7:0] feedback;
    // Collects the bits of the next feedback symbol as they arrive.
    reg [6:0] gathered_d;
    wire [6:0] gathered_q;
    // The feedback symbol. After each bit, it is multiplied by the field element whose powers define the basis.
    reg [7:0] multiplicand_d;
    wire [7:0] multiplicand_q;
    // Ports of u_times_generator.
    wire [7:0] times_generator_y;
    // Ports of u_products.
    wire [31:0] products_y;
    // All coefficients of the remainder except the highest. The delay line carries one bit of each coefficient.
    wire [30:0] lower_d;
    wire [30:0] lower_q;
    // The highest coefficient of the remainder, one bit at a time.
    wire highest_d;
    wire highest_q;

    assign remainder = {lower_q, 1'b0} ^ products_y;
    assign lower_d = remainder[30:0];
    assign highest_d = remainder[31];

    always @(*) begin
        symbol = data;
        if (checking) begin
            symbol = highest_q;
        end
    end

    assign feedback = {gathered_q, (data ^ highest_q) & ~checking};

    always @(*) begin
        gathered_d = gathered_q;
        multiplicand_d = multiplicand_q;
        if (step) begin
            gathered_d = feedback[6:0];
            if (symbol_ends) begin
                multiplicand_d = feedback;
            end else begin
                multiplicand_d = times_generator_y;
            end
        end
    end

    spacelink_tmtc_data_register #(.WIDTH(7)) u_gathered (.aclk(aclk), .d(gathered_d), .q(gathered_q));
    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_multiplicand (.aclk(aclk), .aresetn(aresetn), .d(multiplicand_d), .q(multiplicand_q));

    // Multiplies a symbol by the element whose powers define the basis.
    spacelink_tmtc_basis_multiplier u_times_generator (
        .x(multiplicand_q),
        .y(times_generator_y)
    );

    // Computes the first bit of the product of a symbol and each of the generator's coefficients. Bit 0 is for the
    // coefficient of z^0.
    spacelink_tmtc_product_bits u_products (
        .x(multiplicand_q),
        .y(products_y)
    );

    // Delays a word by a fixed number of shifts.
    spacelink_tmtc_lower_delay u_lower (
        .aclk(aclk),
        .aresetn(aresetn),
        .shift(step),
        .d(lower_d),
        .q(lower_q)
    );

    // Delays a word by a fixed number of shifts.
    spacelink_tmtc_highest_delay u_highest (
        .aclk(aclk),
        .shift(step),
        .d(highest_d),
        .q(highest_q)
    );
endmodule

// Multiplies a symbol by the element whose powers define the basis.
//
// The field is GF(256), in which a is a root of x^8 + x^7 + x^2 + x + 1. Symbols are in the dual basis. The generator
// is the product of (z - a^(11 j)) for j from 112 to 143 (ESA PSS-04-103 5.2).
module spacelink_tmtc_basis_multiplier (
    // The input bits of the XOR network.
    input wire [7:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [7:0] y
);
    assign y = {x[6:0], ^{x[7:6], x[4], x[0]}};
endmodule

// Computes the first bit of the product of a symbol and each of the generator's coefficients. Bit 0 is for the
// coefficient of z^0.
//
// The field is GF(256), in which a is a root of x^8 + x^7 + x^2 + x + 1. Symbols are in the dual basis. The generator
// is the product of (z - a^(11 j)) for j from 112 to 143 (ESA PSS-04-103 5.2).
module spacelink_tmtc_product_bits (
    // The input bits of the XOR network.
    input wire [7:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [31:0] y
);
    assign y = {
        ^{x[6:5], x[3], x[1]},  // [31]
        ^x[5:4],  // [30]
        ^{x[7], x[5], x[3:2]},  // [29]
        ^{x[7], x[5:4], x[0]},  // [28]
        ^{x[7:5], x[1:0]},  // [27]
        ^{x[7:6], x[2:1]},  // [26]
        ^{x[6:5], x[3]},  // [25]
        ^{x[7:6], x[4], x[1:0]},  // [24]
        ^{x[7], x[5:2]},  // [23]
        ^{x[7:6], x[3], x[0]},  // [22]
        x[3],  // [21]
        ^x,  // [20]
        ^{x[7], x[5], x[3:2]},  // [19]
        ^{x[7:5], x[3:1]},  // [18]
        ^{x[7:6], x[4], x[2], x[0]},  // [17]
        ^{x[6:5], x[1]},  // [16]
        ^{x[7:6], x[4], x[2], x[0]},  // [15]
        ^{x[7:5], x[3:1]},  // [14]
        ^{x[7], x[5], x[3:2]},  // [13]
        ^x,  // [12]
        x[3],  // [11]
        ^{x[7:6], x[3], x[0]},  // [10]
        ^{x[7], x[5:2]},  // [9]
        ^{x[7:6], x[4], x[1:0]},  // [8]
        ^{x[6:5], x[3]},  // [7]
        ^{x[7:6], x[2:1]},  // [6]
        ^{x[7:5], x[1:0]},  // [5]
        ^{x[7], x[5:4], x[0]},  // [4]
        ^{x[7], x[5], x[3:2]},  // [3]
        ^x[5:4],  // [2]
        ^{x[6:5], x[3], x[1]},  // [1]
        x[7]  // [0]
    };
endmodule

// Delays a word by a fixed number of shifts.
module spacelink_tmtc_lower_delay (
    input wire aclk,
    input wire aresetn,
    // The shift enable: stores `d`, and advances every stored word by one position.
    input wire shift,
    // The input word, which is stored while `shift` is high.
    input wire [30:0] d,
    // The output: the oldest stored word.
    output wire [30:0] q
);
    // The input of the shift register: the ring buffer's output if there is a ring buffer, or else `d`.
    wire [30:0] line_input;
    // The ring buffer's address, at which the oldest word is read and then overwritten.
    wire [5:0] address;
    // The ring buffer that stores the words of a wide delay.
    wire [30:0] ring_read_data;
    // The ring buffer's address counter.
    wire ring_counter_ending;
    wire [5:0] ring_counter_index;

    // a & (a | b) is just a, and is here on purpose. Without this redundant logic, Yosys moves the address register
    // into the read port, and then builds a dual-port RAM. Later passes of Yosys remove the redundant logic.
    assign address = {ring_counter_index[5:1], ring_counter_index[0] & (ring_counter_index[0] | ring_counter_ending)};

    // a & (a | b) is just a, and is here on purpose. Without this redundant logic, Yosys moves the last stage into the
    // read port, and then uses a slow block RAM.
    assign line_input = ring_read_data & (ring_read_data | d);

    spacelink_tmtc_delay_line #(.WIDTH(31), .DEPTH(1)) u_line (
        .aclk(aclk),
        .shift(shift),
        .d(line_input),
        .q(q)
    );

    spacelink_tmtc_lut_ram #(.WIDTH(31), .ADDRESS(6)) u_ring (
        .aclk(aclk),
        .write(shift),
        .write_address(address),
        .write_data(d),
        .read_address(address),
        .read_data(ring_read_data)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tmtc_ring_counter_phases u_ring_counter (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(shift),
        .ending(ring_counter_ending),
        .index(ring_counter_index)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tmtc_ring_counter_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High if the next step is the last of its phase.
    output wire ending,
    // The number of steps taken in the current phase.
    output wire [5:0] index
);
    // The count at the last step but one of the data phase.
    localparam [5:0] DATA_PENULTIMATE = 6'd37;

    // High if the next step is the last but one of its phase.
    wire is_penultimate;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [5:0] count_d;
    wire [5:0] count_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;
    assign index = count_q;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign is_penultimate = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        last_d = last_q;
        if (step) begin
            last_d = ~last_q & is_penultimate;
        end
    end

    always @(*) begin
        count_d = count_q;
        if (step & last_q) begin
            count_d = 6'd0;
        end else if (step) begin
            count_d = count_q + 6'd1;
        end
    end

    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Delays a word by a fixed number of shifts.
module spacelink_tmtc_highest_delay (
    input wire aclk,
    // The shift enable: stores `d`, and advances every stored word by one position.
    input wire shift,
    // The input word, which is stored while `shift` is high.
    input wire d,
    // The output: the oldest stored word.
    output wire q
);
    spacelink_tmtc_delay_line #(.WIDTH(1), .DEPTH(32)) u_line (
        .aclk(aclk),
        .shift(shift),
        .d(d),
        .q(q)
    );
endmodule

// Sends one symbol in each period of the symbol clock. The data passes through the randomizer, the sync marker, NRZ-M,
// the convolutional code and split-phase, in that order (ESA PSS-04-103 3.2, CCSDS 401.0-B).
//
// New settings take effect when the first bit of a marker is sent. The convolutional encoder's shift register and
// puncturing counter keep running while the code is switched off.
module spacelink_tmtc_modulator (
    input wire aclk,
    input wire aresetn,
    // The codeblocks, one bit in each beat. The source must be able to supply a bit in every second cycle.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The value of the DIVIDER register: clock cycles per symbol.
    input wire [23:0] wanted_divider,
    // The value of the CODING register, with one enable bit for each coding stage.
    input wire [3:0] wanted_coding,
    // Loads `wanted_divider` and `wanted_coding` at once, without waiting for the next frame.
    input wire apply,
    // High if the next frame is to be marked by the time strobe.
    input wire is_timed,
    // The symbol clock. It falls when `data_pin` changes.
    output wire clock_pin,
    // The channel symbol.
    output wire data_pin,
    // The time strobe: high in the first cycle of a frame for which `is_timed` was high.
    output wire strobe_pin,
    // High in the cycle before `strobe_pin`.
    output wire strobe_follows,
    // High for one cycle when a frame begins. The requested divider and coding are in effect from that frame on.
    output wire frame_begins
);
    // The connection vector of the first symbol of the K=7 code. The highest bit taps the newest level.
    localparam [7:0] FIRST_TAPS = 8'hF2;
    // The connection vector of the second symbol of the K=7 code. The highest bit taps the newest level.
    localparam [7:0] SECOND_TAPS = 8'hB6;
    // Bit 1: the first convolutional symbol is inverted. Bit 0: the second is inverted.
    localparam [1:0] INVERSION = 2'h1;
    // The puncturing pattern, with a pair of bits for each input bit of the period and the first pair lowest. In a
    // pair, the upper bit sends the first symbol and the lower bit sends the second.
    localparam [1:0] PUNCTURING = 2'h3;
    // Bit numbers, from the least significant.
    localparam CODING_CONV = 0;
    localparam CODING_RANDOMIZER = 1;
    localparam CODING_NRZ_M = 2;
    localparam CODING_SPLIT_PHASE = 3;

    // High if all symbols of the current bit have been output, so that the next symbol needs a new bit.
    wire bit_is_over;
    // High in the cycle in which `next_bit` is consumed.
    wire takes_bit;
    // The convolutional encoder's input: `next_bit` after the NRZ-M stage in bit 7, and the previous seven levels below
    // it.
    wire [7:0] window;
    // The two convolutional symbols of `next_bit`: the first in bit 1 and the second in bit 0.
    wire [1:0] pair;
    // Ports of u_randomizer.
    wire randomizer_m_axis_tdata;
    wire randomizer_m_axis_tvalid;
    wire randomizer_m_axis_tlast;
    // Ports of u_marker.
    reg marker_s_axis_tdata;
    wire marker_s_axis_tready;
    wire marker_m_axis_tdata;
    wire marker_m_axis_tvalid;
    wire marker_m_axis_tready;
    wire marker_m_axis_tlast;
    // Ports of u_symbol_clock.
    wire symbol_clock_is_high;
    wire symbol_clock_period_ends;
    // The divider in effect for this frame, in clock cycles per symbol.
    reg [23:0] divider_d;
    wire [23:0] divider_q;
    // The coding stages that are enabled for this frame, with the bits of the CODING register.
    reg [3:0] coding_d;
    wire [3:0] coding_q;
    // The next CADU bit to be sent; valid while `has_next` is high.
    reg next_bit_d;
    wire next_bit_q;
    // High if `next_bit` is the last bit of its CADU.
    reg next_is_last_d;
    wire next_is_last_q;
    // High while `next_bit` holds a bit that has not been sent.
    reg has_next_d;
    wire has_next_q;
    // High once the first bit after reset has arrived. The symbol clock runs from then on.
    wire running_d;
    wire running_q;
    // High in the cycle after the divided clock's period has ended.
    wire period_ended_q;
    // High once the first symbol after reset has been sent.
    reg begun_d;
    wire begun_q;
    // High if the bit that is being sent is the last of its CADU.
    reg was_last_d;
    wire was_last_q;
    // The convolutional encoder's shift register: the last seven bits after the NRZ-M stage, with the newest highest.
    reg [6:0] levels_d;
    wire [6:0] levels_q;
    // The register that drives `data_pin`.
    reg symbol_d;
    wire symbol_q;
    // High during the first half of a split-phase symbol, when the inverted half is still to be sent.
    reg first_half_d;
    wire first_half_q;
    // High if the second convolutional symbol of the current bit is still to be sent.
    reg has_second_d;
    wire has_second_q;
    // The second convolutional symbol of the current bit; valid while `has_second` is high.
    reg second_d;
    wire second_q;
    // The register that drives `clock_pin`.
    wire clock_d;
    wire clock_q;
    // The register that drives `strobe_pin`.
    wire strobe_q;

    always @(*) begin
        marker_s_axis_tdata = s_axis_tdata;
        if (coding_q[CODING_RANDOMIZER]) begin
            marker_s_axis_tdata = randomizer_m_axis_tdata;
        end
    end

    assign clock_d = symbol_clock_is_high & begun_q;
    assign bit_is_over = ~first_half_q & ~has_second_q;
    assign takes_bit = period_ended_q & bit_is_over;
    assign marker_m_axis_tready = ~has_next_q;

    always @(*) begin
        next_bit_d = next_bit_q;
        next_is_last_d = next_is_last_q;
        if (has_next_q) begin
            has_next_d = ~takes_bit;
        end else begin
            has_next_d = marker_m_axis_tvalid;
            next_bit_d = marker_m_axis_tdata;
            next_is_last_d = marker_m_axis_tlast;
        end
    end

    assign running_d = running_q | has_next_q;

    always @(*) begin
        divider_d = divider_q;
        coding_d = coding_q;
        if (apply | (symbol_clock_period_ends & bit_is_over & was_last_q)) begin
            divider_d = wanted_divider;
            coding_d = wanted_coding;
        end
    end

    assign window = {next_bit_q ^ (coding_q[CODING_NRZ_M] & levels_q[6]), levels_q};
    assign pair = {^(window & FIRST_TAPS), ^(window & SECOND_TAPS)} ^ INVERSION;

    always @(*) begin
        begun_d = begun_q;
        was_last_d = was_last_q;
        levels_d = levels_q;
        symbol_d = symbol_q;
        first_half_d = first_half_q;
        has_second_d = has_second_q;
        second_d = second_q;
        if (period_ended_q) begin
            begun_d = 1'b1;
            first_half_d = ~first_half_q & coding_q[CODING_SPLIT_PHASE];
            if (first_half_q) begin
                symbol_d = ~symbol_q;
            end else if (has_second_q) begin
                symbol_d = second_q;
                has_second_d = 1'b0;
            end else begin
                levels_d = window[7:1];
                was_last_d = next_is_last_q;
                second_d = pair[0];
                has_second_d = coding_q[CODING_CONV];
                if (~coding_q[CODING_CONV]) begin
                    symbol_d = window[7];
                end else if (PUNCTURING[1]) begin
                    symbol_d = pair[1];
                end else begin
                    symbol_d = pair[0];
                end
            end
        end
    end

    assign frame_begins = takes_bit & was_last_q;
    assign strobe_follows = frame_begins & is_timed;
    assign clock_pin = clock_q;
    assign data_pin = symbol_q;
    assign strobe_pin = strobe_q;

    spacelink_tmtc_register #(.WIDTH(24), .RESET(24'h2))
        u_divider (.aclk(aclk), .aresetn(aresetn), .d(divider_d), .q(divider_q));
    spacelink_tmtc_register #(.WIDTH(4), .RESET(4'h3))
        u_coding (.aclk(aclk), .aresetn(aresetn), .d(coding_d), .q(coding_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_next_bit (.aclk(aclk), .aresetn(aresetn), .d(next_bit_d), .q(next_bit_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_next_is_last (.aclk(aclk), .aresetn(aresetn), .d(next_is_last_d), .q(next_is_last_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_has_next (.aclk(aclk), .aresetn(aresetn), .d(has_next_d), .q(has_next_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_running (.aclk(aclk), .aresetn(aresetn), .d(running_d), .q(running_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_period_ended (.aclk(aclk), .aresetn(aresetn), .d(symbol_clock_period_ends), .q(period_ended_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_begun (.aclk(aclk), .aresetn(aresetn), .d(begun_d), .q(begun_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h1))
        u_was_last (.aclk(aclk), .aresetn(aresetn), .d(was_last_d), .q(was_last_q));
    spacelink_tmtc_register #(.WIDTH(7), .RESET(7'h0))
        u_levels (.aclk(aclk), .aresetn(aresetn), .d(levels_d), .q(levels_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_symbol (.aclk(aclk), .aresetn(aresetn), .d(symbol_d), .q(symbol_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_first_half (.aclk(aclk), .aresetn(aresetn), .d(first_half_d), .q(first_half_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_has_second (.aclk(aclk), .aresetn(aresetn), .d(has_second_d), .q(has_second_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_second (.aclk(aclk), .aresetn(aresetn), .d(second_d), .q(second_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_clock (.aclk(aclk), .aresetn(aresetn), .d(clock_d), .q(clock_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_strobe (.aclk(aclk), .aresetn(aresetn), .d(strobe_follows), .q(strobe_q));

    // Adds the pseudo-random sequence of h(x) = x^8 + x^7 + x^5 + x^3 + 1 (ESA PSS-04-103 6.2).
    spacelink_tmtc_randomizer u_randomizer (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tlast(s_axis_tlast),
        .m_axis_tdata(randomizer_m_axis_tdata),
        .m_axis_tvalid(randomizer_m_axis_tvalid),
        .m_axis_tready(marker_s_axis_tready),
        .m_axis_tlast(randomizer_m_axis_tlast)
    );

    // Attaches the sync marker to each codeblock, which makes a CADU (ESA PSS-04-103 5.3.3).
    spacelink_tmtc_sync_marker u_marker (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(marker_s_axis_tdata),
        .s_axis_tvalid(randomizer_m_axis_tvalid),
        .s_axis_tready(marker_s_axis_tready),
        .s_axis_tlast(randomizer_m_axis_tlast),
        .m_axis_tdata(marker_m_axis_tdata),
        .m_axis_tvalid(marker_m_axis_tvalid),
        .m_axis_tready(marker_m_axis_tready),
        .m_axis_tlast(marker_m_axis_tlast)
    );

    // Divides the clock by `divider`, which may change at the start of a period. The output is low for floor(divider /
    // 2) cycles, and then high for the rest of the period.
    spacelink_tmtc_symbol_clock u_symbol_clock (
        .aclk(aclk),
        .aresetn(aresetn),
        .runs(running_q),
        .divider(divider_q),
        .restart(apply),
        .is_high(symbol_clock_is_high),
        .period_ends(symbol_clock_period_ends)
    );
endmodule

// Adds the pseudo-random sequence of h(x) = x^8 + x^7 + x^5 + x^3 + 1 (ESA PSS-04-103 6.2).
//
// This stage is a bit-serial linear circuit, unrolled to process a whole beat in each cycle. The first bit of a beat is
// the highest.
module spacelink_tmtc_randomizer (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output wire m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // The initial value of the shift register. Bit i is bit i of the pseudo-random sequence.
    localparam [7:0] START = 8'hFF;

    // The input of the XOR networks: the shift register in the high bits, and the input beat in the low bits.
    wire [8:0] state_and_input;
    // High if a beat is transferred in this cycle.
    wire step;
    // The circuit's shift register, with its earliest bit lowest.
    reg [7:0] memory_d;
    wire [7:0] memory_q;
    // Ports of u_to_memory.
    wire [7:0] to_memory_y;

    assign m_axis_tvalid = s_axis_tvalid;
    assign m_axis_tlast = s_axis_tlast;
    assign s_axis_tready = m_axis_tready;
    assign step = s_axis_tvalid & m_axis_tready;
    assign state_and_input = {memory_q, s_axis_tdata};

    always @(*) begin
        memory_d = memory_q;
        if (step & s_axis_tlast) begin
            memory_d = START;
        end else if (step) begin
            memory_d = to_memory_y;
        end
    end

    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'hFF))
        u_memory (.aclk(aclk), .aresetn(aresetn), .d(memory_d), .q(memory_q));

    // Computes the output beat from the shift register (high bits of x) and the input beat (low bits of x).
    spacelink_tmtc_randomizer_output u_to_output (
        .x(state_and_input),
        .y(m_axis_tdata)
    );

    // Computes the next state from the shift register (high bits of x) and the input beat (low bits of x).
    spacelink_tmtc_randomizer_feedback u_to_memory (
        .x(state_and_input),
        .y(to_memory_y)
    );
endmodule

// Computes the output beat from the shift register (high bits of x) and the input beat (low bits of x).
//
// The stage that uses this XOR network: Adds the pseudo-random sequence of h(x) = x^8 + x^7 + x^5 + x^3 + 1 (ESA
// PSS-04-103 6.2).
module spacelink_tmtc_randomizer_output (
    // The input bits of the XOR network.
    input wire [8:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire y
);
    assign y = ^x[1:0];

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{x[8:2]};
endmodule

// Computes the next state from the shift register (high bits of x) and the input beat (low bits of x).
//
// The stage that uses this XOR network: Adds the pseudo-random sequence of h(x) = x^8 + x^7 + x^5 + x^3 + 1 (ESA
// PSS-04-103 6.2).
module spacelink_tmtc_randomizer_feedback (
    // The input bits of the XOR network.
    input wire [8:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [7:0] y
);
    assign y = {^{x[8], x[6], x[4], x[1]}, x[8:2]};

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{x[0]};
endmodule

// Attaches the sync marker to each codeblock, which makes a CADU (ESA PSS-04-103 5.3.3).
//
// Sends a fixed prefix as soon as an input packet is waiting, then the packet, and then a fixed suffix if there is one.
module spacelink_tmtc_sync_marker (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output reg m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output reg m_axis_tlast
);
    // The sync marker, with its first bit highest.
    localparam [31:0] MARKER = 32'h1ACFFC1D;
    // The index of the last beat of the prefix.
    localparam [4:0] PREFIX_LAST = 5'd31;

    // High if `index` is at the last beat of the prefix or, while the suffix is being sent, of the suffix.
    wire fixed_ends;
    // The prefix and the suffix, shifted left so that the beat at `index` is in the highest bits.
    wire [31:0] unsent;
    // The index of the next fixed beat to send. The beats of the prefix and the suffix are numbered as one sequence.
    reg [4:0] index_d;
    wire [4:0] index_q;
    // High while the input packet is being passed through.
    reg passing_d;
    wire passing_q;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign fixed_ends = (index_q & PREFIX_LAST) == PREFIX_LAST;
    assign unsent = MARKER << index_q;
    assign s_axis_tready = m_axis_tready & passing_q;
    assign m_axis_tvalid = s_axis_tvalid;

    always @(*) begin
        if (passing_q) begin
            m_axis_tdata = s_axis_tdata;
            m_axis_tlast = s_axis_tlast;
        end else begin
            m_axis_tdata = unsent[31];
            m_axis_tlast = 1'b0;
        end
    end

    always @(*) begin
        index_d = index_q;
        passing_d = passing_q;
        if (m_axis_tvalid & m_axis_tready) begin
            if (passing_q) begin
                passing_d = ~s_axis_tlast;
            end else if (fixed_ends) begin
                index_d = 5'd0;
                passing_d = 1'b1;
            end else begin
                index_d = index_q + 5'd1;
                passing_d = fixed_ends;
            end
        end
    end

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{unsent[30:0]};

    spacelink_tmtc_register #(.WIDTH(5), .RESET(5'h0))
        u_index (.aclk(aclk), .aresetn(aresetn), .d(index_d), .q(index_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_passing (.aclk(aclk), .aresetn(aresetn), .d(passing_d), .q(passing_q));
endmodule

// Divides the clock by `divider`, which may change at the start of a period. The output is low for floor(divider / 2)
// cycles, and then high for the rest of the period.
module spacelink_tmtc_symbol_clock (
    input wire aclk,
    input wire aresetn,
    // The enable: the divider counts only while this is high.
    input wire runs,
    // The period, in clock cycles. The values 0 and 1 act as 2 and 3.
    input wire [23:0] divider,
    // Restarts the current half period. Use it when `divider` changes at any time other than the start of a period.
    input wire restart,
    // The divided clock: high during the second half of the period.
    output wire is_high,
    // High in the last cycle of each period.
    output wire period_ends
);
    // High if the counter is enabled in this cycle.
    wire counts;
    // High in the last cycle of each half period.
    wire half_ends;
    // The number of cycles in this half period so far, including the current one.
    reg [22:0] count_d;
    wire [22:0] count_q;
    // High during the second half of the period.
    wire high_d;
    wire high_q;
    // High in the extra cycle that an odd divider adds to the high half. The counter pauses in that cycle.
    wire odd_d;
    wire odd_q;

    assign counts = runs & ~odd_q;
    assign half_ends = counts & (count_q[22:1] == divider[23:2]) & (count_q[0] | ~divider[1]);
    assign odd_d = half_ends & ~high_q & divider[0];
    assign high_d = high_q ^ half_ends;

    always @(*) begin
        count_d = count_q;
        if (half_ends | restart) begin
            count_d = 23'd1;
        end else if (counts) begin
            count_d = count_q + 23'd1;
        end
    end

    assign is_high = high_q;
    assign period_ends = half_ends & high_q;

    spacelink_tmtc_register #(.WIDTH(23), .RESET(23'h1))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h1)) u_high (.aclk(aclk), .aresetn(aresetn), .d(high_d), .q(high_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_odd (.aclk(aclk), .aresetn(aresetn), .d(odd_d), .q(odd_q));
endmodule

// The control and status registers, the event counters and the interrupt. No other part of the core ever waits for the
// bus.
module spacelink_tmtc_registers (
    input wire aclk,
    input wire aresetn,
    // AXI4-Lite: the byte address of a write. With all the `s_axil` inputs tied to 0, the core works as its profile
    // says.
    input wire [8:0] s_axil_awaddr,
    // The write address is valid.
    input wire s_axil_awvalid,
    // The core takes the write address. It waits until the write data is valid too.
    output wire s_axil_awready,
    // The write data.
    input wire [31:0] s_axil_wdata,
    // One bit for each byte of the write data: high if that byte is to be written.
    input wire [3:0] s_axil_wstrb,
    // The write data is valid.
    input wire s_axil_wvalid,
    // The core takes the write data, in the same clock as the address.
    output wire s_axil_wready,
    // The write response is valid.
    output wire s_axil_bvalid,
    // The master takes the write response.
    input wire s_axil_bready,
    // The byte address of a read.
    input wire [8:0] s_axil_araddr,
    // The read address is valid.
    input wire s_axil_arvalid,
    // The core takes the read address.
    output wire s_axil_arready,
    // The read data. An address with no register reads as 0.
    output wire [31:0] s_axil_rdata,
    // The read data is valid.
    output wire s_axil_rvalid,
    // The master takes the read data.
    input wire s_axil_rready,
    // The value of the register RECEIVERS.
    input wire [31:0] receiver_state,
    // The CLCW of each uplink channel. The first channel's is in the lowest 32 bits.
    input wire [31:0] clcw,
    // High for one cycle when the decoder has decided on a frame.
    input wire frame_done,
    // The decoder's verdict on the frame, valid with `frame_done`.
    input wire [3:0] verdict,
    // The frame's virtual channel field, valid with `frame_done`.
    input wire [5:0] frame_vcid,
    // One bit for each event counter, high for one cycle when its event comes.
    input wire [15:0] events,
    // One bit for each of the receivers' counters of good and bad frames, high for one cycle for each frame.
    input wire [3:0] receiver_events,
    // One bit for each interrupt cause: high to set the same bit of IRQ_PENDING.
    input wire [10:0] causes,
    // High in the cycle before the time strobe.
    input wire strobe_follows,
    // One bit per downlink channel: high for one cycle when software asks to abandon the channel's unfinished packet.
    output wire abort_packet,
    // The value of the register DIVIDER.
    output wire [23:0] wanted_divider,
    // The value of the register CODING.
    output wire [3:0] wanted_coding,
    // High for one cycle when software asks that DIVIDER and CODING take effect at once.
    output wire apply,
    // The bits of a frame's count that must all be zero for the time strobe to mark that frame.
    output wire [7:0] time_mask,
    // The value of the register RECEIVER_ENABLE.
    output wire [1:0] enabled,
    // The value of the register CLCW_STATUS.
    output wire [2:0] status_field,
    // The interrupt request, active high.
    output wire irq
);
    // Bit numbers, from the least significant.
    localparam COMMAND_APPLY = 0;

    // Ports of u_slave.
    wire slave_write;
    wire [6:0] slave_write_word;
    wire [31:0] slave_write_data;
    wire [3:0] slave_write_strobes;
    wire slave_read_follows;
    wire [6:0] slave_read_word;
    // The ports of the register file.
    wire [31:0] file_read_data;
    wire file_reads_external;
    wire [31:0] file_last_frame_input;
    wire [7:0] file_irq_pending_input;
    wire [8:0] file_command_value;
    wire [3:0] file_time_period_value;
    wire [7:0] file_irq_pending_value;
    wire [7:0] file_irq_enable_value;
    // Ports of u_counters.
    wire [5:0] counters_read_number;
    wire [31:0] counters_read_value;
    // Ports of u_description.
    wire [31:0] description_spacecraft;
    // High once the decoder has decided on a frame since reset.
    reg has_frame_d;
    wire has_frame_q;
    // The verdict on the latest frame.
    reg [3:0] last_verdict_d;
    wire [3:0] last_verdict_q;
    // The virtual channel field of the latest frame.
    reg [5:0] last_vcid_d;
    wire [5:0] last_vcid_q;
    // High if an enabled cause of an interrupt was pending in the previous cycle.
    wire interrupt_d;
    wire interrupt_q;

    assign apply = file_command_value[COMMAND_APPLY];
    assign time_mask = ~(8'd255 << file_time_period_value);
    assign interrupt_d = |(file_irq_pending_value & file_irq_enable_value);
    assign irq = interrupt_q;

    always @(*) begin
        has_frame_d = has_frame_q;
        last_verdict_d = last_verdict_q;
        last_vcid_d = last_vcid_q;
        if (frame_done) begin
            has_frame_d = 1'b1;
            last_verdict_d = verdict;
            last_vcid_d = frame_vcid;
        end
    end

    assign file_last_frame_input = {has_frame_q, 17'd0, last_vcid_q, 4'd0, last_verdict_q};
    assign file_irq_pending_input = causes[7:0];
    assign abort_packet = file_command_value[8];
    assign counters_read_number = slave_read_word[5:0];

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{causes[10:8], file_command_value[7:1]};

    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_has_frame (.aclk(aclk), .aresetn(aresetn), .d(has_frame_d), .q(has_frame_q));
    spacelink_tmtc_register #(.WIDTH(4), .RESET(4'h0))
        u_last_verdict (.aclk(aclk), .aresetn(aresetn), .d(last_verdict_d), .q(last_verdict_q));
    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
        u_last_vcid (.aclk(aclk), .aresetn(aresetn), .d(last_vcid_d), .q(last_vcid_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_interrupt (.aclk(aclk), .aresetn(aresetn), .d(interrupt_d), .q(interrupt_q));

    // The AXI4-Lite slave. It handles one write and one read at a time, and every response is OKAY.
    spacelink_tmtc_axi_lite_slave u_slave (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axil_awaddr(s_axil_awaddr),
        .s_axil_awvalid(s_axil_awvalid),
        .s_axil_awready(s_axil_awready),
        .s_axil_wdata(s_axil_wdata),
        .s_axil_wstrb(s_axil_wstrb),
        .s_axil_wvalid(s_axil_wvalid),
        .s_axil_wready(s_axil_wready),
        .s_axil_bvalid(s_axil_bvalid),
        .s_axil_bready(s_axil_bready),
        .s_axil_araddr(s_axil_araddr),
        .s_axil_arvalid(s_axil_arvalid),
        .s_axil_arready(s_axil_arready),
        .s_axil_rdata(s_axil_rdata),
        .s_axil_rvalid(s_axil_rvalid),
        .s_axil_rready(s_axil_rready),
        .write(slave_write),
        .write_word(slave_write_word),
        .write_data(slave_write_data),
        .write_strobes(slave_write_strobes),
        .read_follows(slave_read_follows),
        .read_word(slave_read_word),
        .read_data(file_read_data)
    );

    // The address decoders and the storage of the registers, as the register map gives them.
    spacelink_tmtc_register_file u_file (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(slave_write),
        .write_word(slave_write_word),
        .write_data(slave_write_data),
        .write_strobes(slave_write_strobes),
        .read_follows(slave_read_follows),
        .read_word(slave_read_word),
        .read_data(file_read_data),
        .reads_external(file_reads_external),
        .external_data(counters_read_value),
        .receivers_input(receiver_state),
        .last_frame_input(file_last_frame_input),
        .irq_pending_input(file_irq_pending_input),
        .spacecraft_input(description_spacecraft),
        .clcw_0_input(clcw),
        .divider_value(wanted_divider),
        .coding_value(wanted_coding),
        .command_value(file_command_value),
        .time_period_value(file_time_period_value),
        .receiver_enable_value(enabled),
        .clcw_status_value(status_field),
        .irq_pending_value(file_irq_pending_value),
        .irq_enable_value(file_irq_enable_value)
    );

    // The 32-bit event counters, in a memory of 64 words. Each counter's address is the number of its register. A scan
    // visits one counter per cycle, and adds one to it if its event has occurred since the previous visit.
    spacelink_tmtc_counters u_counters (
        .aclk(aclk),
        .aresetn(aresetn),
        .events(events),
        .receiver_events(receiver_events),
        .frame_done(frame_done),
        .last_verdict(last_verdict_q),
        .strobe_follows(strobe_follows),
        .read(file_reads_external),
        .read_number(counters_read_number),
        .read_value(counters_read_value)
    );

    // Gives the values of the registers that describe the spacecraft, its links and one selected virtual channel. These
    // include the selected channel's flags of the packet assembly controller (ECSS-E-50-04 5.5.4.5).
    spacelink_tmtc_link_description u_description (
        .spacecraft(description_spacecraft)
    );
endmodule

// The AXI4-Lite slave. It handles one write and one read at a time, and every response is OKAY.
module spacelink_tmtc_axi_lite_slave (
    input wire aclk,
    input wire aresetn,
    // AXI4-Lite: the byte address of a write. With all the `s_axil` inputs tied to 0, the core works as its profile
    // says.
    input wire [8:0] s_axil_awaddr,
    // The write address is valid.
    input wire s_axil_awvalid,
    // The core takes the write address. It waits until the write data is valid too.
    output wire s_axil_awready,
    // The write data.
    input wire [31:0] s_axil_wdata,
    // One bit for each byte of the write data: high if that byte is to be written.
    input wire [3:0] s_axil_wstrb,
    // The write data is valid.
    input wire s_axil_wvalid,
    // The core takes the write data, in the same clock as the address.
    output wire s_axil_wready,
    // The write response is valid.
    output wire s_axil_bvalid,
    // The master takes the write response.
    input wire s_axil_bready,
    // The byte address of a read.
    input wire [8:0] s_axil_araddr,
    // The read address is valid.
    input wire s_axil_arvalid,
    // The core takes the read address.
    output wire s_axil_arready,
    // The read data. An address with no register reads as 0.
    output wire [31:0] s_axil_rdata,
    // The read data is valid.
    output wire s_axil_rvalid,
    // The master takes the read data.
    input wire s_axil_rready,
    // High for one clock for each write.
    output wire write,
    // The number of the register that is written, valid with `write`.
    output wire [6:0] write_word,
    // The data that is written, valid with `write`.
    output wire [31:0] write_data,
    // One bit for each byte of `write_data`: high if that byte is written.
    output wire [3:0] write_strobes,
    // High in the clock before `read`.
    output wire read_follows,
    // The number of the register that is read, valid with `read` and in the clock before it.
    output wire [6:0] read_word,
    // The value of the register that is read. It must be valid in the same clock as `read`.
    input wire [31:0] read_data
);
    // High in the clock in which the address and the data of a write are taken.
    wire writing_d;
    wire writing_q;
    // High while the response to a write waits for the master.
    wire responding_d;
    wire responding_q;
    // High in the clock in which the address of a read is taken.
    wire reading_q;
    // High while the data of a read waits for the master.
    wire answering_d;
    wire answering_q;
    // The data of the latest read.
    reg [31:0] answer_d;
    wire [31:0] answer_q;

    assign writing_d = s_axil_awvalid & s_axil_wvalid & ~writing_q & ~responding_q;
    assign responding_d = writing_q | (responding_q & ~s_axil_bready);
    assign s_axil_awready = writing_q;
    assign s_axil_wready = writing_q;
    assign s_axil_bvalid = responding_q;
    assign write = writing_q;
    assign write_word = s_axil_awaddr[8:2];
    assign write_data = s_axil_wdata;
    assign write_strobes = s_axil_wstrb;
    assign read_follows = s_axil_arvalid & ~reading_q & ~answering_q;
    assign answering_d = reading_q | (answering_q & ~s_axil_rready);

    always @(*) begin
        answer_d = answer_q;
        if (reading_q) begin
            answer_d = read_data;
        end
    end

    assign s_axil_arready = reading_q;
    assign s_axil_rvalid = answering_q;
    assign s_axil_rdata = answer_q;
    assign read_word = s_axil_araddr[8:2];

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{s_axil_awaddr[1:0], s_axil_araddr[1:0]};

    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_writing (.aclk(aclk), .aresetn(aresetn), .d(writing_d), .q(writing_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_responding (.aclk(aclk), .aresetn(aresetn), .d(responding_d), .q(responding_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_reading (.aclk(aclk), .aresetn(aresetn), .d(read_follows), .q(reading_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_answering (.aclk(aclk), .aresetn(aresetn), .d(answering_d), .q(answering_q));
    spacelink_tmtc_register #(.WIDTH(32), .RESET(32'h0))
        u_answer (.aclk(aclk), .aresetn(aresetn), .d(answer_d), .q(answer_q));
endmodule

// The address decoders and the storage of the registers, as the register map gives them.
//
// An address with no register reads as zero and ignores writes.
module spacelink_tmtc_register_file (
    input wire aclk,
    input wire aresetn,
    // High for one clock for each write.
    input wire write,
    // The number of the register that is written, valid with `write`.
    input wire [6:0] write_word,
    // The data that is written, valid with `write`.
    input wire [31:0] write_data,
    // One bit for each byte of `write_data`: high if that byte is written.
    input wire [3:0] write_strobes,
    // High in the clock before `read`.
    input wire read_follows,
    // The number of the register that is read, valid with `read` and in the clock before it.
    input wire [6:0] read_word,
    // The value of the register that `read_word` names.
    output reg [31:0] read_data,
    // High for one clock for each read of a register that lies outside this module.
    output wire reads_external,
    // The value of the register outside this module that `read_word` names.
    input wire [31:0] external_data,
    // The hardware's input to each register. For a read-only register, this is its value. For a write-1-to-clear
    // register, these are the bits to set.
    input wire [31:0] receivers_input,
    input wire [31:0] last_frame_input,
    input wire [7:0] irq_pending_input,
    input wire [31:0] spacecraft_input,
    input wire [31:0] clcw_0_input,
    // The value of each writable register. The bits of a command are high for one clock after they are written.
    output wire [23:0] divider_value,
    output wire [3:0] coding_value,
    output wire [8:0] command_value,
    output wire [3:0] time_period_value,
    output wire [1:0] receiver_enable_value,
    output wire [2:0] clcw_status_value,
    output wire [7:0] irq_pending_value,
    output wire [7:0] irq_enable_value
);
    // The value of the register IDENTITY: the letters "SL", and the version of the register map.
    localparam [31:0] IDENTITY_VALUE = 32'h534C0001;
    // The value of the register LINKS: the frame length, and the numbers of channels.
    localparam [31:0] LINKS_VALUE = 32'h0101045B;
    // The value of the register CHANNEL when CHANNEL_SELECT is the number in this parameter's name.
    localparam [31:0] CHANNEL_VALUE_0 = 32'h00000000;
    // The number of the register IDENTITY. The ASCII letters "SL" in the upper 16 bits, and the version of this
    // register map in the lower 16.
    localparam [6:0] IDENTITY = 7'd0;
    // The number of the register DIVIDER. Clock cycles per downlink channel symbol, from the next frame on. 24 bits; 0
    // acts as 2, and 1 acts as 3.
    localparam [6:0] DIVIDER = 7'd1;
    // The number of the register CODING. Switches the downlink's coding steps on or off, from the next frame on.
    localparam [6:0] CODING = 7'd2;
    // The number of the register COMMAND. Writing 1 to a bit triggers its action.
    localparam [6:0] COMMAND = 7'd3;
    // The number of the register TIME_PERIOD. A 4-bit n: the time strobe marks frames whose count is a multiple of 2^n.
    // Values above 8 act as 8.
    localparam [6:0] TIME_PERIOD = 7'd4;
    // The number of the register RECEIVER_ENABLE. One bit per receiver. If 0, the receiver yields the holder role to
    // others, but its frames are still accepted.
    localparam [6:0] RECEIVER_ENABLE = 7'd5;
    // The number of the register RECEIVERS. The state of the receivers. LOCK, CARRIER, SUSPECT and HOLDER each have one
    // bit per receiver.
    localparam [6:0] RECEIVERS = 7'd6;
    // The number of the register CLCW_STATUS. The 3-bit status field that is sent in every CLCW.
    localparam [6:0] CLCW_STATUS = 7'd7;
    // The number of the register LAST_FRAME. The result of the most recent uplink frame.
    localparam [6:0] LAST_FRAME = 7'd8;
    // The number of the register IRQ_PENDING. The pending interrupts. A bit is set when its event occurs.
    localparam [6:0] IRQ_PENDING = 7'd9;
    // The number of the register IRQ_ENABLE. Interrupt enables, with the same bits as IRQ_PENDING. `irq` is high while
    // a bit is set in both registers.
    localparam [6:0] IRQ_ENABLE = 7'd10;
    // The number of the register SPACECRAFT. The spacecraft identifier of each link.
    localparam [6:0] SPACECRAFT = 7'd13;
    // The number of the register LINKS. The downlink's frame length, and the number of virtual channels of each link.
    localparam [6:0] LINKS = 7'd14;
    // The number of the register CHANNEL. The uplink channel and the downlink channel that CHANNEL_SELECT selects. A
    // link without one gives zeros.
    localparam [6:0] CHANNEL = 7'd28;
    // The number of the register PAC_REASSEMBLING. One bit for each of MAPs 0 to 31 of the selected uplink channel: set
    // while the MAP has an unfinished unit.
    localparam [6:0] PAC_REASSEMBLING = 7'd29;
    // The number of the register PAC_LOCKOUT. One bit for each of MAPs 0 to 31 of the selected uplink channel: set
    // while the MAP is locked out.
    localparam [6:0] PAC_LOCKOUT = 7'd30;
    // The number of the register CLCW_0. The CLCW of uplink channel 0. Any further channels follow, in the order of
    // `vcid`.
    localparam [6:0] CLCW_0 = 7'd64;
    // One bit for each register number: set if that register lies outside this module.
    localparam [127:0] EXTERNAL_WORDS = 128'h0000000000000000FFFFFFFF000F1800;

    // The flip-flops of each writable register.
    reg [23:0] divider_stored_d;
    wire [23:0] divider_stored_q;
    reg [3:0] coding_stored_d;
    wire [3:0] coding_stored_q;
    reg [8:0] command_stored_d;
    wire [8:0] command_stored_q;
    reg [3:0] time_period_stored_d;
    wire [3:0] time_period_stored_q;
    reg [1:0] receiver_enable_stored_d;
    wire [1:0] receiver_enable_stored_q;
    reg [2:0] clcw_status_stored_d;
    wire [2:0] clcw_status_stored_q;
    reg [7:0] irq_pending_stored_d;
    wire [7:0] irq_pending_stored_q;
    reg [7:0] irq_enable_stored_d;
    wire [7:0] irq_enable_stored_q;
    // High for one clock for each read of a register outside this module. The address is decoded one clock early.
    wire is_external_d;
    wire is_external_q;

    assign divider_value = divider_stored_q;
    assign coding_value = coding_stored_q;
    assign command_value = command_stored_q;
    assign time_period_value = time_period_stored_q;
    assign receiver_enable_value = receiver_enable_stored_q;
    assign clcw_status_value = clcw_status_stored_q;
    assign irq_pending_value = irq_pending_stored_q;
    assign irq_enable_value = irq_enable_stored_q;

    always @(*) begin
        divider_stored_d = divider_stored_q;
        coding_stored_d = coding_stored_q;
        time_period_stored_d = time_period_stored_q;
        receiver_enable_stored_d = receiver_enable_stored_q;
        clcw_status_stored_d = clcw_status_stored_q;
        irq_enable_stored_d = irq_enable_stored_q;
        command_stored_d = 9'd0;
        irq_pending_stored_d = irq_pending_stored_q | irq_pending_input;
        if (write) begin
            case (write_word)
                DIVIDER: begin
                    if (write_strobes[0]) begin
                        divider_stored_d = {divider_stored_d[23:8], write_data[7:0]};
                    end
                    if (write_strobes[1]) begin
                        divider_stored_d = {divider_stored_d[23:16], write_data[15:8], divider_stored_d[7:0]};
                    end
                    if (write_strobes[2]) begin
                        divider_stored_d = {write_data[23:16], divider_stored_d[15:0]};
                    end
                end
                CODING: begin
                    if (write_strobes[0]) begin
                        coding_stored_d = write_data[3:0];
                    end
                end
                COMMAND: begin
                    if (write_strobes[0]) begin
                        command_stored_d = {8'd0, write_data[0]};
                    end
                    if (write_strobes[1]) begin
                        command_stored_d = {write_data[8], command_stored_d[7:0]};
                    end
                end
                TIME_PERIOD: begin
                    if (write_strobes[0]) begin
                        time_period_stored_d = write_data[3:0];
                    end
                end
                RECEIVER_ENABLE: begin
                    if (write_strobes[0]) begin
                        receiver_enable_stored_d = write_data[1:0];
                    end
                end
                CLCW_STATUS: begin
                    if (write_strobes[0]) begin
                        clcw_status_stored_d = write_data[2:0];
                    end
                end
                IRQ_PENDING: begin
                    if (write_strobes[0]) begin
                        // A bit that the hardware sets in the clock of the write stays set.
                        irq_pending_stored_d = (irq_pending_stored_d & ~write_data[7:0]) | irq_pending_input;
                    end
                end
                IRQ_ENABLE: begin
                    if (write_strobes[0]) begin
                        irq_enable_stored_d = write_data[7:0];
                    end
                end
                default: ;
            endcase
        end
    end

    assign is_external_d = read_follows & EXTERNAL_WORDS[read_word];
    assign reads_external = is_external_q;

    always @(*) begin
        read_data = 32'd0;
        if (is_external_q) begin
            read_data = external_data;
        end else begin
            case (read_word)
                IDENTITY: begin
                    read_data = IDENTITY_VALUE;
                end
                DIVIDER: begin
                    read_data = {8'd0, divider_stored_q};
                end
                CODING: begin
                    read_data = {28'd0, coding_stored_q};
                end
                TIME_PERIOD: begin
                    read_data = {28'd0, time_period_stored_q};
                end
                RECEIVER_ENABLE: begin
                    read_data = {30'd0, receiver_enable_stored_q};
                end
                RECEIVERS: begin
                    read_data = receivers_input;
                end
                CLCW_STATUS: begin
                    read_data = {29'd0, clcw_status_stored_q};
                end
                LAST_FRAME: begin
                    read_data = last_frame_input;
                end
                IRQ_PENDING: begin
                    read_data = {24'd0, irq_pending_stored_q};
                end
                IRQ_ENABLE: begin
                    read_data = {24'd0, irq_enable_stored_q};
                end
                SPACECRAFT: begin
                    read_data = spacecraft_input;
                end
                LINKS: begin
                    read_data = LINKS_VALUE;
                end
                CHANNEL: begin
                    read_data = CHANNEL_VALUE_0;
                end
                PAC_REASSEMBLING: begin
                    read_data = 32'd0;
                end
                PAC_LOCKOUT: begin
                    read_data = 32'd0;
                end
                CLCW_0: begin
                    read_data = clcw_0_input;
                end
                default: ;
            endcase
        end
    end

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{write_data[31:24], write_strobes[3]};

    spacelink_tmtc_register #(.WIDTH(24), .RESET(24'hA))
        u_divider_stored (.aclk(aclk), .aresetn(aresetn), .d(divider_stored_d), .q(divider_stored_q));
    spacelink_tmtc_register #(.WIDTH(4), .RESET(4'h3))
        u_coding_stored (.aclk(aclk), .aresetn(aresetn), .d(coding_stored_d), .q(coding_stored_q));
    spacelink_tmtc_register #(.WIDTH(9), .RESET(9'h0))
        u_command_stored (.aclk(aclk), .aresetn(aresetn), .d(command_stored_d), .q(command_stored_q));
    spacelink_tmtc_register #(.WIDTH(4), .RESET(4'h0))
        u_time_period_stored (.aclk(aclk), .aresetn(aresetn), .d(time_period_stored_d), .q(time_period_stored_q));

    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h3)) u_receiver_enable_stored (
        .aclk(aclk),
        .aresetn(aresetn),
        .d(receiver_enable_stored_d),
        .q(receiver_enable_stored_q)
    );
    spacelink_tmtc_register #(.WIDTH(3), .RESET(3'h0))
        u_clcw_status_stored (.aclk(aclk), .aresetn(aresetn), .d(clcw_status_stored_d), .q(clcw_status_stored_q));
    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_irq_pending_stored (.aclk(aclk), .aresetn(aresetn), .d(irq_pending_stored_d), .q(irq_pending_stored_q));
    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_irq_enable_stored (.aclk(aclk), .aresetn(aresetn), .d(irq_enable_stored_d), .q(irq_enable_stored_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_is_external (.aclk(aclk), .aresetn(aresetn), .d(is_external_d), .q(is_external_q));
endmodule

// The 32-bit event counters, in a memory of 64 words. Each counter's address is the number of its register. A scan
// visits one counter per cycle, and adds one to it if its event has occurred since the previous visit.
//
// One round of the scan has 32 slots, and takes at most 50 cycles if bus reads interrupt it. The first 16 slots visit
// the general event counters. The other 16 slots visit the verdict counters in one round, and the per-receiver counters
// in the next. The exception is a verdict that waits to be counted, which gets its slot in either round.
//
// The scan keeps rewriting every counter, which scrubs upsets from a triplicated memory.
//
// The memory also holds the register STROBE_CLOCK. At a time strobe, the scan pauses for one cycle, and the count of
// clock cycles is written to that word through the same adder.
module spacelink_tmtc_counters (
    input wire aclk,
    input wire aresetn,
    // One bit for each of the 16 general event counters: high for one cycle when its event occurs.
    input wire [15:0] events,
    // One bit for each per-receiver counter: high for one cycle when its event occurs.
    input wire [3:0] receiver_events,
    // High for one cycle when the decoder has decided on a frame.
    input wire frame_done,
    // The latest frame's verdict, valid from the cycle after `frame_done`.
    input wire [3:0] last_verdict,
    // High in the cycle before the time strobe.
    input wire strobe_follows,
    // High when the bus reads a counter, CLOCK or STROBE_CLOCK. The scan pauses in that cycle.
    input wire read,
    // The number of the register that the bus reads.
    input wire [5:0] read_number,
    // The value of the counter that the bus reads.
    output reg [31:0] read_value
);
    localparam [5:0] STROBE_CLOCK = 6'd12;

    // The address of the counter that the scan visits in this cycle.
    wire [5:0] visited;
    // One-hot form of `visited`. All zero while the scan pauses.
    reg [63:0] served;
    // High when the clock count is sampled for STROBE_CLOCK.
    wire stamps;
    // High when the scan pauses, for a bus read or for a time strobe.
    wire pauses;
    // High when the bus reads CLOCK or STROBE_CLOCK. Of the registers in this block, only these have numbers below 16.
    wire reads_time;
    // High if the word that is read from the memory has been written since reset. Any other word reads as zero.
    reg is_written;
    // The counters. The per-receiver counters start at word 16, the general event counters at word 32, and the verdict
    // counters at word 48. Word 12 is STROBE_CLOCK.
    wire [31:0] memory_write_data;
    reg [5:0] memory_read_address;
    wire [31:0] memory_read_data;
    // The register CLOCK: the number of cycles since reset.
    wire [31:0] clock_count_d;
    wire [31:0] clock_count_q;
    // High in the cycle of a time strobe, if a bus read kept the clock count from being stored one cycle earlier.
    wire stamp_is_late_d;
    wire stamp_is_late_q;
    // High once STROBE_CLOCK has been written since reset.
    wire has_stamp_d;
    wire has_stamp_q;
    // The position of the scan. Bits 4:0 are the slot, and bit 5 is high in the round that visits the per-receiver
    // counters.
    reg [5:0] scan_d;
    wire [5:0] scan_q;
    // High once the first two rounds after reset, which clear the memory, are over.
    wire cleared_d;
    wire cleared_q;
    // One bit per general event counter: set while an event waits to be counted.
    wire [15:0] pending_d;
    wire [15:0] pending_q;
    // One bit for each per-receiver counter: set while an event waits to be counted.
    wire [3:0] receiver_pending_d;
    wire [3:0] receiver_pending_q;
    // High while the latest frame's verdict waits to be counted.
    wire verdict_pending_d;
    wire verdict_pending_q;
    // High if the current slot belongs to the verdict that waits to be counted.
    reg verdict_slot_d;
    wire verdict_slot_q;
    // High if the scan visited a counter in the previous cycle, so that the counter is written back in this cycle.
    wire writing_d;
    wire writing_q;
    // The address of the counter that the scan visited in the previous cycle.
    reg [5:0] number_d;
    wire [5:0] number_q;
    // The old value of the counter that the scan visited in the previous cycle.
    wire [31:0] value_q;
    // The amount to add to the counter that is written back: 1 if its event was pending, and otherwise 0.
    reg increment_d;
    wire increment_q;

    assign visited = {~(&scan_q[5:4]) | verdict_slot_q, scan_q[4:0]};
    assign stamps = (strobe_follows | stamp_is_late_q) & ~read;
    assign stamp_is_late_d = strobe_follows & read;
    assign pauses = read | stamps;

    always @(*) begin
        scan_d = scan_q;
        verdict_slot_d = verdict_slot_q;
        served = 64'd0;
        if (~pauses) begin
            scan_d = scan_q + 6'd1;
            served = 64'd1 << visited;
            verdict_slot_d = verdict_pending_q & (scan_d[4:0] == {1'b1, last_verdict});
        end
    end

    assign cleared_d = cleared_q | ((&scan_q) & ~pauses);
    assign pending_d = {
        5'd0,  // [15:11]
        events[10:5] | (pending_q[10:5] & ~served[42:37]),  // [10:5]
        1'b0,  // [4]
        events[3:0] | (pending_q[3:0] & ~served[35:32])  // [3:0]
    };
    assign receiver_pending_d = receiver_events | (receiver_pending_q & ~served[19:16]);
    assign verdict_pending_d = frame_done | (verdict_pending_q & ~(verdict_slot_q & ~pauses));
    assign clock_count_d = clock_count_q + 32'd1;
    assign reads_time = read & ~(|read_number[5:4]);

    always @(*) begin
        is_written = cleared_q;
        if (reads_time) begin
            is_written = has_stamp_q & ~read_number[0];
        end
    end

    always @(*) begin
        memory_read_address = visited;
        if (read) begin
            memory_read_address = read_number;
        end
    end

    always @(*) begin
        // CLOCK has an odd number, and STROBE_CLOCK an even one.
        if (stamps | (reads_time & read_number[0])) begin
            read_value = clock_count_q;
        end else if (is_written) begin
            read_value = memory_read_data;
        end else begin
            read_value = 32'd0;
        end
    end

    assign writing_d = ~read;
    assign has_stamp_d = has_stamp_q | (writing_q & ~(|number_q[5:4]));

    always @(*) begin
        number_d = visited;
        if (stamps) begin
            number_d = STROBE_CLOCK;
        end
    end

    wire [3:0] increment_shifted = receiver_pending_q >> scan_q[3:0];
    always @(*) begin
        if (stamps) begin
            // A count that is sampled one cycle before the strobe is one too low.
            increment_d = strobe_follows;
        end else if (~scan_q[4]) begin
            increment_d = pending_q[scan_q[3:0]];
        end else begin
            increment_d = verdict_slot_q | (scan_q[5] & increment_shifted[0]);
        end
    end

    assign memory_write_data = value_q + {31'd0, increment_q};

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{events[4], events[15:11], served[15:0], served[31:20], served[36], served[63:43],
        increment_shifted[3:1]};

    spacelink_tmtc_register #(.WIDTH(32), .RESET(32'h0))
        u_clock_count (.aclk(aclk), .aresetn(aresetn), .d(clock_count_d), .q(clock_count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_stamp_is_late (.aclk(aclk), .aresetn(aresetn), .d(stamp_is_late_d), .q(stamp_is_late_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_has_stamp (.aclk(aclk), .aresetn(aresetn), .d(has_stamp_d), .q(has_stamp_q));
    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0)) u_scan (.aclk(aclk), .aresetn(aresetn), .d(scan_d), .q(scan_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_cleared (.aclk(aclk), .aresetn(aresetn), .d(cleared_d), .q(cleared_q));
    spacelink_tmtc_register #(.WIDTH(16), .RESET(16'h0))
        u_pending (.aclk(aclk), .aresetn(aresetn), .d(pending_d), .q(pending_q));
    spacelink_tmtc_register #(.WIDTH(4), .RESET(4'h0))
        u_receiver_pending (.aclk(aclk), .aresetn(aresetn), .d(receiver_pending_d), .q(receiver_pending_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_verdict_pending (.aclk(aclk), .aresetn(aresetn), .d(verdict_pending_d), .q(verdict_pending_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_verdict_slot (.aclk(aclk), .aresetn(aresetn), .d(verdict_slot_d), .q(verdict_slot_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_writing (.aclk(aclk), .aresetn(aresetn), .d(writing_d), .q(writing_q));
    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
        u_number (.aclk(aclk), .aresetn(aresetn), .d(number_d), .q(number_q));
    spacelink_tmtc_register #(.WIDTH(32), .RESET(32'h0))
        u_value (.aclk(aclk), .aresetn(aresetn), .d(read_value), .q(value_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_increment (.aclk(aclk), .aresetn(aresetn), .d(increment_d), .q(increment_q));

    spacelink_tmtc_lut_ram #(.WIDTH(32), .ADDRESS(6)) u_memory (
        .aclk(aclk),
        .write(writing_q),
        .write_address(number_q),
        .write_data(memory_write_data),
        .read_address(memory_read_address),
        .read_data(memory_read_data)
    );
endmodule

// Gives the values of the registers that describe the spacecraft, its links and one selected virtual channel. These
// include the selected channel's flags of the packet assembly controller (ECSS-E-50-04 5.5.4.5).
module spacelink_tmtc_link_description (
    // The value of the register SPACECRAFT.
    output wire [31:0] spacecraft
);
    // This spacecraft's identifier.
    localparam [9:0] OWN_SCID = 10'd27;

    assign spacecraft = {6'd0, OWN_SCID, 6'd0, OWN_SCID};
endmodule

// Sorts the status signals of the core's parts into the events that are counted, and the causes of interrupts.
module spacelink_tmtc_events (
    // High for one cycle when a CLTU ends in the receiver that the shared counters follow.
    input wire cltu_end,
    // The code for why the CLTU ended, valid with `cltu_end`.
    input wire [2:0] end_reason,
    // High for one cycle when the receiver that the shared counters follow has corrected a codeword.
    input wire corrected,
    // High for one cycle when any receiver abandons a CLTU because its symbol clock has stopped.
    input wire times_out,
    // High for one cycle when the decoder has decided on an uplink frame.
    input wire frame_done,
    // The decoder's verdict on the frame, valid with `frame_done`.
    input wire [3:0] verdict,
    // High for one cycle when a type-BD frame has erased the FDUs that waited on its channel.
    input wire overwritten,
    // High for one cycle when a packet for the downlink is padded, truncated or dropped.
    input wire packet_error,
    // High for one cycle for each downlink frame that the framer makes.
    input wire frame_sent,
    // Valid with `frame_sent`: high if the frame carries packets.
    input wire carries_packets,
    // High for one cycle when a downlink frame begins at the transmitter's pins.
    input wire frame_begins,
    // The time strobe.
    input wire time_strobe,
    // One bit per general event counter, with the first counter in bit 0: high for one cycle for each event.
    output wire [15:0] counted,
    // One bit per interrupt cause, in the bit order of IRQ_PENDING.
    output wire [10:0] causes
);
    // A codeword was rejected.
    localparam [2:0] END_REJECTED = 3'd1;
    // The channel was lost.
    localparam [2:0] END_INACTIVE = 3'd2;
    // The CLTU had more codewords than `max-cltu-length` allows.
    localparam [2:0] END_TOO_LONG = 3'd3;
    // Data was lost, because the consumer or the decoder fell behind.
    localparam [2:0] END_OVERRUN = 3'd4;
    // An FDU was accepted.
    localparam [3:0] VERDICT_FDU = 4'd0;
    // A control command or a MAP reset was executed.
    localparam [3:0] VERDICT_EXECUTED = 4'd1;

    assign counted = {
        5'd0,  // [15:11]
        packet_error,  // [10]
        frame_sent & carries_packets,  // [9]
        frame_sent,  // [8]
        overwritten,  // [7]
        times_out,  // [6]
        corrected,  // [5]
        cltu_end & (end_reason == END_OVERRUN),  // [4]
        cltu_end & (end_reason == END_TOO_LONG),  // [3]
        cltu_end & (end_reason == END_INACTIVE),  // [2]
        cltu_end & (end_reason == END_REJECTED),  // [1]
        cltu_end  // [0]
    };
    assign causes = {
        4'd0,  // [10:7]
        time_strobe,  // [6]
        frame_begins,  // [5]
        1'b0,  // [4]
        packet_error,  // [3]
        overwritten,  // [2]
        frame_done & (verdict != VERDICT_FDU) & (verdict != VERDICT_EXECUTED),  // [1]
        frame_done & (verdict == VERDICT_FDU)  // [0]
    };
endmodule

// Flip-flops with a synchronous reset.
module spacelink_tmtc_register #(
    parameter WIDTH = 1,
    parameter [WIDTH-1:0] RESET = {WIDTH{1'b0}}
) (
    input wire aclk,
    input wire aresetn,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    // FSM re-encoding is switched off, because it would remove the logic that recovers from unused states.
    (* fsm_encoding = "none" *) reg [WIDTH-1:0] state;

    always @(posedge aclk) state <= aresetn ? d : RESET;
    assign q = state;
endmodule

// Flip-flops with no reset, for data that is not used before it has been written.
module spacelink_tmtc_data_register #(
    parameter WIDTH = 1
) (
    input wire aclk,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    (* fsm_encoding = "none" *) reg [WIDTH-1:0] state;

    always @(posedge aclk) state <= d;
    assign q = state;
endmodule

// A two-flip-flop synchronizer for each asynchronous input, with a synchronous reset. The first flip-flop may go
// metastable, and only the second flip-flop reads it.
module spacelink_tmtc_sync_register #(
    parameter WIDTH = 1
) (
    input wire aclk,
    input wire aresetn,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    // The attributes keep each pair as two flip-flops side by side, and mark it as a synchronizer.
    // The first line is for Vivado, the second for Synplify, and the others for Quartus.
    (* ASYNC_REG = "TRUE", shreg_extract = "no",
       syn_preserve = 1, syn_srlstyle = "registers", syn_replicate = 0, syn_allow_retiming = 0,
       preserve, dont_merge, dont_replicate, dont_retime,
       altera_attribute = "-name SYNCHRONIZER_IDENTIFICATION FORCED_IF_ASYNCHRONOUS" *)
    reg [2*WIDTH-1:0] state;

    always @(posedge aclk) state <= aresetn ? {state[WIDTH-1:0], d} : {2*WIDTH{1'b0}};
    assign q = state[2*WIDTH-1:WIDTH];
endmodule

// A shift register with no reset and no taps, so that it can become SRLs. q is what d was DEPTH shifts ago.
module spacelink_tmtc_delay_line #(
    parameter WIDTH = 1,
    parameter DEPTH = 1
) (
    input wire aclk,
    input wire shift,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    reg [WIDTH*DEPTH-1:0] state;
    wire [WIDTH*DEPTH-1:0] shifted;

    assign {q, shifted} = {state, d};
    always @(posedge aclk) if (shift) state <= shifted;
endmodule

// A small distributed (LUT) RAM with an asynchronous read: read_data follows read_address in the same cycle.
module spacelink_tmtc_lut_ram #(
    parameter WIDTH = 1,
    parameter ADDRESS = 1
) (
    input wire aclk,
    input wire write,
    input wire [ADDRESS-1:0] write_address,
    input wire [WIDTH-1:0] write_data,
    input wire [ADDRESS-1:0] read_address,
    output wire [WIDTH-1:0] read_data
);
    reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];

    always @(posedge aclk) if (write) state[write_address] <= write_data;
    assign read_data = state[read_address];
endmodule

// A RAM with a synchronous read: read_data changes in the cycle after read is high.
module spacelink_tmtc_block_ram #(
    parameter WIDTH = 1,
    parameter ADDRESS = 1
) (
    input wire aclk,
    input wire write,
    input wire [ADDRESS-1:0] write_address,
    input wire [WIDTH-1:0] write_data,
    input wire read,
    input wire [ADDRESS-1:0] read_address,
    output wire [WIDTH-1:0] read_data
);
    // No core uses the read data when it reads and writes the same address in the same cycle.
    (* no_rw_check *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
    reg [WIDTH-1:0] state_out;

    always @(posedge aclk) if (write) state[write_address] <= write_data;
    always @(posedge aclk) if (read) state_out <= state[read_address];
    assign read_data = state_out;
endmodule

`default_nettype wire
/* verilator lint_on DECLFILENAME */
