// spacelink_tmtc: the tmtc core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// The spacecraft's end of both links, from the radio's pins to the processor's bus.
// It implements what `tc_decoder`, `tm_framer` and `tm_transmitter` do, and the command pulses of ESA PSS-04-151
// section 9.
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
//   --tmr off
//
// The modules follow from the top down, and the storage comes last. All state is in those last modules; every other is
// combinational logic around them. A register x is an instance u_x, with the value x_q and the next value x_d. An upset
// is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Up: the receivers, the decoder and any pulse unit. Down: the framer, the block encoder and the modulator. The CLCWs
// join the two.
//
// Nothing that software writes has any effect on which commands are accepted.
module spacelink_tmtc (
    // The only clock.
    input wire aclk,
    // The reset: synchronous, and active low. One clock of it is enough.
    input wire aresetn,
    // A bit for each receiver, the first lowest: its clock, at up to an eighth of `aclk`. Asynchronous.
    input wire [1:0] tc_clk,
    // Its symbol at that clock's rising edge: a bit, or for LDPC a signed octet. Asynchronous.
    input wire [1:0] tc_data,
    // It has bit lock. While low, its clock is ignored. Asynchronous.
    input wire [1:0] tc_active,
    // It has a carrier. That only goes into the CLCW. Asynchronous.
    input wire [1:0] rf_available,
    // Each accepted frame data unit (FDU). A segment keeps its header.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // The FDU's virtual channel.
    output wire [5:0] m_axis_tid,
    // Its MAP, or 0 without segments.
    output wire [5:0] m_axis_tdest,
    // High throughout an FDU before which its channel lost one.
    output wire m_axis_tuser,
    // Space packets. Each channel of `tm-vcid` has such a port, numbered in that order.
    input wire [7:0] s0_axis_tdata,
    input wire s0_axis_tvalid,
    output wire s0_axis_tready,
    input wire s0_axis_tlast,
    // The downlink's symbol clock. It starts with the first frame, and never pauses.
    output wire tm_clk,
    // The channel symbol. It changes as `tm_clk` falls.
    output wire tm_data,
    // High for one clock, from the edge of `aclk` at which `tm_data` takes a timed frame's first symbol.
    output wire time_strobe,
    // AXI4-Lite, for the registers. With these inputs tied to 0, the core works as its profile says.
    input wire [8:0] s_axil_awaddr,
    input wire s_axil_awvalid,
    output wire s_axil_awready,
    input wire [31:0] s_axil_wdata,
    input wire [3:0] s_axil_wstrb,
    input wire s_axil_wvalid,
    output wire s_axil_wready,
    output wire [1:0] s_axil_bresp,
    output wire s_axil_bvalid,
    input wire s_axil_bready,
    input wire [8:0] s_axil_araddr,
    input wire s_axil_arvalid,
    output wire s_axil_arready,
    output wire [31:0] s_axil_rdata,
    output wire [1:0] s_axil_rresp,
    output wire s_axil_rvalid,
    input wire s_axil_rready,
    // The interrupt: high while an enabled cause is pending.
    output wire irq
);
    // The virtual channel at this place in the option `vcid`.
    localparam [5:0] CHANNEL_0 = 6'd0;
    // A codeword was rejected.
    localparam [2:0] END_REJECTED = 3'd1;
    // The channel was lost.
    localparam [2:0] END_INACTIVE = 3'd2;
    // It had more codewords than `max-cltu-length` allows.
    localparam [2:0] END_TOO_LONG = 3'd3;
    // Data was lost, because the consumer or the decoder fell behind.
    localparam [2:0] END_OVERRUN = 3'd4;
    // An FDU was accepted.
    localparam [3:0] VERDICT_FDU = 4'd0;
    // A control command or a MAP reset was executed.
    localparam [3:0] VERDICT_EXECUTED = 4'd1;

    // The CLCWs, with the status field that software has written.
    wire [31:0] reports;
    // `tmr_error` has risen, or the lanes of the pulse unit have differed.
    wire is_upset;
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
    wire modulator_frame_begins;
    // The registers.
    wire [31:0] registers_receiver_state;
    wire [15:0] registers_events;
    wire [7:0] registers_causes;
    wire [23:0] registers_wanted_divider;
    wire [3:0] registers_wanted_coding;
    wire registers_apply;
    wire [7:0] registers_time_mask;
    wire [1:0] registers_enabled;
    wire [2:0] registers_status_field;
    // `tmr_error` in the last two clocks, the later lowest.
    wire [1:0] disagreed_d;
    wire [1:0] disagreed_q;

    assign decoder_channel_active = |receivers_locked;
    assign decoder_rf_available = |receivers_carriers;
    assign is_upset = disagreed_q == 2'd1;
    assign reports = decoder_clcw | {3'd0, registers_status_field, 26'd0};
    assign disagreed_d = {disagreed_q[0], 1'b0};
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

    // A bit for each counter, the first lowest.
    assign registers_events = {
        4'd0,  // [15:12]
        is_upset,  // [11]
        framer_packet_error,  // [10]
        framer_frame_sent & framer_carries_packets,  // [9]
        framer_frame_sent,  // [8]
        decoder_overwritten,  // [7]
        receivers_times_out,  // [6]
        receivers_corrected,  // [5]
        receivers_cltu_end & (receivers_end_reason == END_OVERRUN),  // [4]
        receivers_cltu_end & (receivers_end_reason == END_TOO_LONG),  // [3]
        receivers_cltu_end & (receivers_end_reason == END_INACTIVE),  // [2]
        receivers_cltu_end & (receivers_end_reason == END_REJECTED),  // [1]
        receivers_cltu_end  // [0]
    };

    // A bit for each cause of an interrupt, the first lowest.
    assign registers_causes = {
        1'b0,  // [7]
        time_strobe,  // [6]
        modulator_frame_begins,  // [5]
        is_upset,  // [4]
        framer_packet_error,  // [3]
        decoder_overwritten,  // [2]
        decoder_frame_done & (decoder_verdict > VERDICT_EXECUTED),  // [1]
        decoder_frame_done & (decoder_verdict == VERDICT_FDU)  // [0]
    };
    assign m_axis_tid = CHANNEL_0;
    assign m_axis_tdest = 6'd0;
    assign s_axil_bresp = 2'd0;
    assign s_axil_rresp = 2'd0;

    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h0))
        u_disagreed (.aclk(aclk), .aresetn(aresetn), .d(disagreed_d), .q(disagreed_q));

    // Gives each input its own receiver, frame check and queue, and merges their finished frames into one stream.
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

    // The checker reads the frames in the data that a receiver has decoded, while the buffer stores them. When a frame
    // has passed the checker, FARM-1 and any segment check decide whether the buffer keeps it (ECSS-E-50-04 6.1.2).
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

    // Sends frames without a pause (CCSDS 132.0-B-3 4.1, 732.0-B-4 4.1). Each is that of the next channel which has
    // one, or else an idle frame.
    spacelink_tmtc_framer u_framer (
        .aclk(aclk),
        .aresetn(aresetn),
        .s0_axis_tdata(s0_axis_tdata),
        .s0_axis_tvalid(s0_axis_tvalid),
        .s0_axis_tready(s0_axis_tready),
        .s0_axis_tlast(s0_axis_tlast),
        .clcw(reports),
        .m_axis_tdata(framer_m_axis_tdata),
        .m_axis_tvalid(framer_m_axis_tvalid),
        .m_axis_tready(encoder_s_axis_tready),
        .m_axis_tlast(framer_m_axis_tlast),
        .packet_error(framer_packet_error),
        .frame_sent(framer_frame_sent),
        .carries_packets(framer_carries_packets),
        .time_mask(registers_time_mask),
        .is_timed(framer_is_timed)
    );

    // A row of stages, each of which feeds the next. The instances are in the order of the stream.
    spacelink_tmtc_chain u_encoder (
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

    // Sends a symbol in each period of the symbol clock: randomizer, marker, NRZ-M, convolutional code and split-phase,
    // in that order (ESA PSS-04-103 3.2, CCSDS 401.0-B).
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
        .frame_begins(modulator_frame_begins)
    );

    // The registers. One write and one read are under way at a time, and nothing else in the core waits for either.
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
        .clcw(reports),
        .frame_done(decoder_frame_done),
        .verdict(decoder_verdict),
        .frame_vcid(decoder_frame_vcid),
        .events(registers_events),
        .receiver_events(receivers_frame_events),
        .causes(registers_causes),
        .wanted_divider(registers_wanted_divider),
        .wanted_coding(registers_wanted_coding),
        .apply(registers_apply),
        .time_mask(registers_time_mask),
        .enabled(registers_enabled),
        .status_field(registers_status_field),
        .irq(irq)
    );
endmodule

// Gives each input its own receiver, frame check and queue, and merges their finished frames into one stream.
//
// A good frame waits until no receiver can still give a copy of it, and at most a little longer than the skew that the
// receivers may have. The wait is timed in ticks at the symbol rate of the latest good frame, and so goes on even if
// every receiver's clock stops, and cannot be disturbed by the clock of a faulty receiver.
module spacelink_tmtc_receivers (
    input wire aclk,
    input wire aresetn,
    // Each receiver's clock, asynchronous.
    input wire [1:0] clock_pins,
    // Each receiver's symbol, asynchronous.
    input wire [1:0] data_pins,
    // A bit for each receiver: it has bit lock. Asynchronous.
    input wire [1:0] lock_pins,
    // A bit for each receiver: it has a carrier. Asynchronous.
    input wire [1:0] carrier_pins,
    // The register RECEIVER_ENABLE.
    input wire [1:0] enabled,
    // High in every second clock of a frame, for each of its octets.
    output wire octet_valid,
    // The octet, valid with `octet_valid`.
    output wire [7:0] octet,
    // High from a frame's last octet until the next frame's first.
    output wire is_last,
    // A bit for each receiver: it has bit lock.
    output wire [1:0] locked,
    // A bit for each receiver: it has a carrier.
    output wire [1:0] carriers,
    // A bit for each receiver: it is inside a CLTU.
    output wire [1:0] decoding,
    // A bit for each receiver: its latest frame was bad.
    output wire [1:0] suspects,
    // A one for the holder, which is the receiver whose CLTUs are counted.
    output wire [1:0] holder,
    // Two bits for each receiver, each high for one clock: a good frame has come, and above it a bad one.
    output wire [3:0] frame_events,
    // High for one clock when a CLTU of the holder ends.
    output reg cltu_end,
    // Why the holder's CLTU ended, valid with `cltu_end`.
    output reg [2:0] end_reason,
    // High for one clock when the holder has corrected a codeword.
    output reg corrected,
    // High for one clock when any receiver gives a CLTU up because its clock has stopped.
    output wire times_out
);
    // Bit numbers, from the least significant.
    localparam DECODING = 1;

    // Some queue may still get a copy of the oldest frame.
    wire expects_copy;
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
    wire queue_0_is_copy;
    wire queue_0_may_get_copy;
    wire queue_0_is_ahead;
    // Ports of u_queue_1.
    wire queue_1_keeps;
    wire queue_1_has_all_copies;
    wire queue_1_leads;
    wire queue_1_remove;
    wire [7:0] queue_1_read_octet;
    wire queue_1_is_last;
    wire queue_1_has_good_head;
    wire queue_1_is_due;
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
    // The clocks of a tick, at the symbol rate of the latest good frame.
    reg [28:0] period_d;
    wire [28:0] period_q;
    // The present time, in ticks.
    reg [6:0] now_d;
    wire [6:0] now_q;
    // The merger's horizon was the present tick in the previous clock.
    wire caught_up_d;
    wire caught_up_q;
    // A bit for each receiver: its latest frame was bad.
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

    assign expects_copy = queue_0_may_get_copy | queue_1_may_get_copy;

    // Only the holder's bad frames go to the decoder, which counts them by their verdicts.
    assign queue_0_keeps = receiver_0_is_good | (receiver_0_is_bad & holder[0]);
    assign queue_0_has_all_copies = ~expects_copy;
    assign queue_0_leads = merger_leader == 1'b0;
    assign queue_0_remove = merger_removes[0];

    always @(*) begin
        merger_read_octet = queue_0_read_octet;
        if (queue_0_leads) begin
            merger_read_octet = queue_0_read_octet;
        end
        if (queue_1_leads) begin
            merger_read_octet = queue_1_read_octet;
        end
    end

    assign queue_1_keeps = receiver_1_is_good | (receiver_1_is_bad & holder[1]);
    assign queue_1_has_all_copies = ~expects_copy;
    assign queue_1_leads = merger_leader == 1'b1;
    assign queue_1_remove = merger_removes[1];
    assign merger_due = {queue_1_is_due, queue_0_is_due};
    assign merger_good = {queue_1_has_good_head, queue_0_has_good_head};
    assign merger_copies = {queue_1_is_copy, queue_0_is_copy};
    assign merger_last_octets = {queue_1_is_last, queue_0_is_last};
    assign merger_all_ahead = queue_0_is_ahead & queue_1_is_ahead;

    // Bits that nothing needs. The name tells a linter so.
    wire unused = &{receiver_0_state[0], receiver_1_state[0]};

    spacelink_tmtc_register #(.WIDTH(29), .RESET(29'h1FFFFFFF))
        u_period (.aclk(aclk), .aresetn(aresetn), .d(period_d), .q(period_q));
    spacelink_tmtc_register #(.WIDTH(7), .RESET(7'h0)) u_now (.aclk(aclk), .aresetn(aresetn), .d(now_d), .q(now_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_caught_up (.aclk(aclk), .aresetn(aresetn), .d(caught_up_d), .q(caught_up_q));
    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h0))
        u_failed (.aclk(aclk), .aresetn(aresetn), .d(failed_d), .q(failed_q));

    // Everything that one input has for itself: its pins' synchronizer, the search for CLTUs, the decoder of the
    // channel code, and a frame check. Nothing at another input can disturb any of it.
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

    // Everything that one input has for itself: its pins' synchronizer, the search for CLTUs, the decoder of the
    // channel code, and a frame check. Nothing at another input can disturb any of it.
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

    // Stores one receiver's candidate frames in a ring of octets, and keeps a descriptor for each frame that waits. The
    // oldest frame that waits is called the head.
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
        .is_copy(queue_0_is_copy),
        .may_get_copy(queue_0_may_get_copy),
        .is_ahead(queue_0_is_ahead)
    );

    // Stores one receiver's candidate frames in a ring of octets, and keeps a descriptor for each frame that waits. The
    // oldest frame that waits is called the head.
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
        .rewinds(merger_is_idle),
        .leads(queue_1_leads),
        .read(merger_read),
        .compares(merger_compares),
        .sent_octet(octet),
        .remove(queue_1_remove),
        .read_octet(queue_1_read_octet),
        .is_last(queue_1_is_last),
        .has_good_head(queue_1_has_good_head),
        .is_due(queue_1_is_due),
        .is_copy(queue_1_is_copy),
        .may_get_copy(queue_1_may_get_copy),
        .is_ahead(queue_1_is_ahead)
    );

    // Passes the frames of all the queues on to the decoder, the oldest first, and each transmission once.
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

    // Chooses the holder: the one receiver whose CLTUs, corrections and bad frames are counted, so that receivers which
    // hear the same signal count it once. The choice has no effect on which frames are accepted.
    spacelink_tmtc_holder u_choice (
        .aclk(aclk),
        .aresetn(aresetn),
        .decoding(decoding),
        .enabled(enabled),
        .had_frame(choice_had_frame),
        .holder(holder)
    );

    // Gives a pulse each time that `period` clocks have passed.
    spacelink_tmtc_ticker u_ticker (
        .aclk(aclk),
        .aresetn(aresetn),
        .period(period_q),
        .tick(ticker_tick)
    );
endmodule

// Everything that one input has for itself: its pins' synchronizer, the search for CLTUs, the decoder of the channel
// code, and a frame check. Nothing at another input can disturb any of it.
module spacelink_tmtc_receiver (
    input wire aclk,
    input wire aresetn,
    // The receiver's clock, asynchronous.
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
    // High for one clock when a CLTU is given up because the receiver's clock has stopped.
    output wire times_out,
    // The status outputs of the channel decoder, as `tc_receiver` has them.
    output wire [1:0] state,
    output wire corrected,
    output wire cltu_end,
    output wire [2:0] end_reason,
    // High for one clock for each octet of a candidate frame.
    output wire octet_valid,
    // The octet, valid with `octet_valid`.
    output wire [7:0] octet,
    // High for one clock after the last octet of a candidate frame.
    output wire finishes,
    // High with `finishes` if the candidate is a good frame.
    output wire is_good,
    // High with `finishes` if the candidate is a bad frame.
    output wire is_bad,
    // A frame may be on its way: the receiver is inside a CLTU, or has symbols that it has not searched yet.
    output wire is_busy,
    // The clocks of a tick at this receiver's symbol rate.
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

    // Synchronizes the pins of one receiver, and takes a symbol at each rising edge of the receiver's clock.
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

    // The CLTU reception logic for the BCH code (CCSDS 231.0-B-3 5.3). It takes a bit on every clock.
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

    // Delimits the candidate frames in one receiver's CLTUs, and says of each whether it is good (ECSS-E-50-04 6.6 to
    // 6.8). A good frame is whole, has a legal length, has the right FECF, and has a legal header for this spacecraft
    // and one of its virtual channels.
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

    // Measures how many clocks a tick lasts at one receiver, over each run of 32 or 64 symbols.
    spacelink_tmtc_symbol_period u_rate (
        .aclk(aclk),
        .aresetn(aresetn),
        .symbol_valid(sampler_symbol_valid),
        .period(period)
    );
endmodule

// Synchronizes the pins of one receiver, and takes a symbol at each rising edge of the receiver's clock.
//
// If that clock stops inside a CLTU, the channel goes inactive for one clock, which ends the CLTU.
module spacelink_tmtc_sampler (
    input wire aclk,
    input wire aresetn,
    // The receiver's clock, asynchronous.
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
    // High while the receiver has bit lock, except in the clock of a timeout.
    output wire channel_active,
    // High for one clock for each symbol.
    output wire symbol_valid,
    // The symbol, valid with `symbol_valid`.
    output wire symbol,
    // High for one clock when a CLTU is given up because the receiver's clock has stopped.
    output wire times_out
);
    // The option `input-timeout`, in clocks.
    localparam [24:0] TIMEOUT = 25'd16777216;
    // Bit numbers, from the least significant.
    localparam CLOCK = 0;
    localparam LOCK = 1;
    localparam CARRIER = 2;

    // The receiver's clock has a rising edge.
    wire rises;
    // The pins after two flip-flops each: the data, the carrier, the lock and, lowest, the clock.
    wire [3:0] synchronizer_d;
    wire [3:0] synchronizer_q;
    // The level of the receiver's clock one clock ago.
    wire was_high_d;
    wire was_high_q;
    // A symbol was taken in the previous clock.
    wire valid_d;
    wire valid_q;
    // The data of the previous clock, with any NRZ-M undone.
    wire sampled_d;
    wire sampled_q;
    // The bit lock in the previous clock.
    wire locked_d;
    wire locked_q;
    // The clocks for which the decoder has waited for a symbol.
    reg [24:0] silence_d;
    wire [24:0] silence_q;
    // `silence` reached the timeout in the previous clock.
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

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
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

// The CLTU reception logic for the BCH code (CCSDS 231.0-B-3 5.3). It takes a bit on every clock.
//
// The search never stops. After a CLTU, the decoder's bit count says when 16 new bits have filled its window, so no
// earlier bit counts toward a start sequence.
module spacelink_tmtc_bch_receiver (
    input wire aclk,
    input wire aresetn,
    // The radio has bit lock.
    input wire channel_active,
    // The received bits.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    // The data of each CLTU.
    output wire m_axis_tdata,
    output wire m_axis_tvalid,
    output wire m_axis_tlast,
    // 0 inactive, 1 search, 2 decode.
    output wire [1:0] state,
    // A pulse with `accepted`, if that codeword had errors.
    output wire corrected,
    // A pulse when a CLTU ends.
    output wire cltu_end,
    // With `cltu_end`: 0 tail, 1 rejected codeword, 2 inactive, 3 too long, 4 overrun.
    output wire [2:0] end_reason
);
    // The tail sequence, with its first bit highest. It only decides which reason is reported.
    localparam [63:0] TAIL_SEQUENCE = 64'hC5C5C5C5C5C5C579;
    // The codewords that a CLTU may have.
    localparam [9:0] MOST_CODEWORDS = 10'd586;
    // The CLTU ended with its tail sequence.
    localparam [2:0] END_TAIL = 3'd0;
    // A codeword was rejected.
    localparam [2:0] END_REJECTED = 3'd1;
    // The channel was lost.
    localparam [2:0] END_INACTIVE = 3'd2;
    // It had more codewords than `max-cltu-length` allows.
    localparam [2:0] END_TOO_LONG = 3'd3;
    // Bit numbers, from the least significant.
    localparam FOUND = 0;
    localparam INVERTED = 1;

    // Event E3: a start sequence is found.
    wire opens;
    // Event E4: a codeword is rejected, or is one too many.
    wire refused;
    // The CLTU ends, for any reason.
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
    // `channel_active`, in step with the verdicts. Low is state S1, INACTIVE.
    wire active_q;
    // Inside a CLTU: state S3, DECODE.
    wire decoding_d;
    wire decoding_q;
    // In state S2, SEARCH, with only new bits in the window.
    reg armed_d;
    wire armed_q;
    // The start sequence came inverted.
    reg polarity_d;
    wire polarity_q;
    // The codewords of this CLTU so far.
    reg [9:0] codewords_d;
    wire [9:0] codewords_q;
    // It may have no more.
    wire at_limit_d;
    wire at_limit_q;
    // The latest bit was the tail sequence's.
    reg like_tail_d;
    wire like_tail_q;
    // So were those before it in this codeword.
    wire tail_so_far_d;
    wire tail_so_far_q;
    // A codeword has just been accepted.
    wire passed_d;
    wire passed_q;
    // A CLTU has just ended.
    wire ended_d;
    wire ended_q;
    // Why it ended.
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
            // The window now holds 15 new bits, so the next may complete a start sequence.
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

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
    assign at_limit_d = (codewords_q & MOST_CODEWORDS) == MOST_CODEWORDS;
    assign tail_so_far_d = ~decoding_q | decoder_done | (tail_so_far_q & like_tail_q);

    always @(*) begin
        like_tail_d = ~search_m_axis_tvalid | (decoder_symbol == TAIL_SEQUENCE[~decoder_index]);
        if (opens) begin
            like_tail_d = 1'b1;
        end
    end

    assign passed_d = decoder_done & decoder_accepted & decoder_permit;
    assign ended_d = decoding_q & closes;

    always @(*) begin
        if (~refused) begin
            reason_d = END_INACTIVE;
        end else if (decoder_accepted) begin
            reason_d = END_TOO_LONG;
        end else if (tail_so_far_q & like_tail_q) begin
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
        u_like_tail (.aclk(aclk), .aresetn(aresetn), .d(like_tail_d), .q(like_tail_q));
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

    // Finds the syndrome of one BCH codeword while it corrects and sends the one before (CCSDS 230.1-G-1 6.5.3.2).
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
    // The radio has bit lock.
    input wire channel_active,
    // The received bits.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    // The same bit, three clocks later.
    output wire m_axis_tdata,
    // There is such a bit.
    output wire m_axis_tvalid,
    // Bit 0: this bit completes a start sequence. Bit 1: that sequence is inverted.
    output wire [1:0] m_axis_tuser,
    // `channel_active`, in step with the other outputs.
    output wire active
);
    // The start sequence, with its first bit highest.
    localparam [15:0] START_SEQUENCE = 16'hEB90;

    // A one for each bit of the window that differs from the start sequence.
    wire [15:0] errors;
    // The window is close enough to the start sequence or to its inverse.
    wire found;
    // The last 16 bits, the latest lowest.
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
    // A one for each of the last three clocks in which a bit came.
    wire [2:0] valid_d;
    wire [2:0] valid_q;
    // `channel_active` in those clocks.
    wire [2:0] activity_d;
    wire [2:0] activity_q;
    // The latest bit, on its way out.
    wire [1:0] symbol_d;
    wire [1:0] symbol_q;
    // The next `m_axis_tuser`.
    reg [1:0] verdict_d;
    wire [1:0] verdict_q;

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
        verdict_d = 2'd0;
        if (found & valid_q[1]) begin
            verdict_d = {group_0_inverted, 1'b1};
        end
    end

    assign m_axis_tdata = symbol_q[1];
    assign m_axis_tvalid = valid_q[2];
    assign m_axis_tuser = verdict_q;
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
        u_verdict (.aclk(aclk), .aresetn(aresetn), .d(verdict_d), .q(verdict_q));

    // Compares as many bits of the window as a LUT takes with their part of the start sequence.
    spacelink_tmtc_start_group_6bit u_group_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_0_errors),
        .inverted(group_0_inverted),
        .exact(group_0_exact),
        .near(group_0_near)
    );

    // Compares as many bits of the window as a LUT takes with their part of the start sequence.
    spacelink_tmtc_start_group_5bit u_group_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_1_errors),
        .inverted(group_1_inverted),
        .exact(group_1_exact),
        .near(group_1_near)
    );

    // Compares as many bits of the window as a LUT takes with their part of the start sequence.
    spacelink_tmtc_start_group_5bit u_group_2 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_2_errors),
        .inverted(group_2_inverted),
        .exact(group_2_exact),
        .near(group_2_near)
    );
endmodule

// Compares as many bits of the window as a LUT takes with their part of the start sequence.
module spacelink_tmtc_start_group_6bit (
    input wire aclk,
    input wire aresetn,
    // A one for each bit that differs.
    input wire [5:0] errors,
    // Most bits differ.
    output wire inverted,
    // All bits agree with the polarity.
    output wire exact,
    // At most one does not.
    output wire near
);
    // At most one bit differs.
    wire one_differs;
    // At most one bit agrees.
    wire one_agrees;
    // `near`, `exact` and `inverted`.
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

// Compares as many bits of the window as a LUT takes with their part of the start sequence.
module spacelink_tmtc_start_group_5bit (
    input wire aclk,
    input wire aresetn,
    // A one for each bit that differs.
    input wire [4:0] errors,
    // Most bits differ.
    output wire inverted,
    // All bits agree with the polarity.
    output wire exact,
    // At most one does not.
    output wire near
);
    // At most one bit differs.
    wire one_differs;
    // At most one bit agrees.
    wire one_agrees;
    // `near`, `exact` and `inverted`.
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

// Finds the syndrome of one BCH codeword while it corrects and sends the one before (CCSDS 230.1-G-1 6.5.3.2).
//
// The buffer is a RAM rather than a shift register, so that a codeword comes out even if no more symbols follow it.
module spacelink_tmtc_bch_corrector (
    input wire aclk,
    input wire aresetn,
    // A symbol arrives.
    input wire valid,
    // That symbol.
    input wire symbol,
    // The next symbol is the first of a codeword.
    input wire restart,
    // While low, symbols are counted but give no verdict.
    input wire enable,
    // With `done`: an accepted codeword may be sent.
    input wire permit,
    // The place of `symbol` in its codeword.
    output wire [5:0] index,
    // High in the clock after a codeword's last symbol.
    output wire done,
    // With `done`: the word is a codeword, or can be corrected.
    output wire accepted,
    // With `done`: the word has an odd number of errors.
    output wire odd,
    // A corrected information bit.
    output wire data,
    // There is such a bit.
    output wire data_valid,
    // Whether more information bits are on their way out.
    output wire busy
);
    // The count at the first parity bit.
    localparam [5:0] FIRST_PARITY = 6'd56;
    // The count at the last parity bit.
    localparam [5:0] LAST_PARITY = 6'd62;
    // x^6 + x + 1 without its highest term. The generator is this times x + 1.
    localparam [5:0] LOCATOR = 6'h03;
    // The syndrome of an error in the first bit.
    localparam [5:0] FIRST_POSITION = 6'h21;

    // The symbol, with the complement of a parity bit undone.
    wire coded;
    // The last symbol of a word arrives.
    wire ends;
    // The syndrome is that of one error inside the word.
    wire locatable;
    // The symbols of this word so far.
    reg [5:0] count_d;
    wire [5:0] count_q;
    // The next symbol is the filler bit, which ends the word.
    reg at_filler_d;
    wire at_filler_q;
    // The syndrome register: the word so far, modulo x^6 + x + 1.
    reg [5:0] syndrome_d;
    wire [5:0] syndrome_q;
    // The even/odd detector: the word so far, modulo x + 1.
    reg even_odd_d;
    wire even_odd_q;
    // The position location register: the syndrome of the word being sent, times x for each bit sent.
    reg [5:0] position_d;
    wire [5:0] position_q;
    // The word being sent has an error.
    reg hold_d;
    wire hold_q;
    // A word has just ended.
    wire verdict_q;
    // It is accepted.
    reg good_d;
    wire good_q;
    // Two banks: one for the word that arrives, and one for the word being sent.
    wire [6:0] buffer_write_address;
    wire [6:0] buffer_read_address;
    wire buffer_read_data;
    // The bank that is written.
    wire bank_d;
    wire bank_q;
    // An accepted word is being read out.
    wire sending_d;
    wire sending_q;
    // Counts its bits.
    wire sent_restart;
    wire sent_ending;
    wire [5:0] sent_index;
    // An information bit as it was received.
    wire out_data_d;
    wire out_data_q;
    // It is the one in error.
    wire out_flip_d;
    wire out_flip_q;
    // There is such a bit.
    wire out_valid_q;

    // The parity bits come complemented.
    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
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
        // The verdict of 230.1-G-1 table 6-2, or of table 6-3 with the filler check.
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

    // The banks change places at the end of each word.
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

    // Counts the steps of a data phase and, if there is one, of a check phase, in turn.
    spacelink_tmtc_sent_phases u_sent (
        .aclk(aclk),
        .aresetn(aresetn),
        .restart(sent_restart),
        .ending(sent_ending),
        .index(sent_index)
    );
endmodule

// Counts the steps of a data phase and, if there is one, of a check phase, in turn.
module spacelink_tmtc_sent_phases (
    input wire aclk,
    input wire aresetn,
    // Goes back to the start of the data phase.
    input wire restart,
    // Whether the next step is the last of its phase.
    output wire ending,
    // Steps taken in this phase.
    output wire [5:0] index
);
    // The count at the last step but one of the data phase.
    localparam [5:0] DATA_PENULTIMATE = 6'd54;

    // The next step is the last but one.
    wire nearly;
    // The steps taken in this phase.
    reg [5:0] count_d;
    wire [5:0] count_q;
    // The next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;
    assign index = count_q;

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
    assign nearly = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        if (restart) begin
            count_d = 6'd0;
            last_d = 1'b0;
        end else begin
            last_d = ~last_q & nearly;
            if (last_q) begin
                count_d = 6'd0;
            end else begin
                count_d = count_q + 6'd1;
            end
        end
    end

    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Derandomizes a CLTU's bits and delivers them as one packet (CCSDS 231.0-B-3 6.3.2).
//
// Where the packet is made of octets, an octet waits until the bit after it or the end of the CLTU says whether it is
// the last. If the queue is crowded by then, the octet becomes the last and the rest of the CLTU is dropped.
module spacelink_tmtc_delivery (
    input wire aclk,
    input wire aresetn,
    // A decoded bit arrives.
    input wire valid,
    // That bit.
    input wire data,
    // Whether the receiver is inside a CLTU. It is low for at least a clock between two.
    input wire open,
    // Whether bits are still to come from codewords already accepted.
    input wire busy,
    // A packet for each CLTU.
    output wire m_axis_tdata,
    output wire m_axis_tvalid,
    output wire m_axis_tlast
);
    // Ports of u_sequence.
    wire sequence_mask;
    // The CLTU has ended, though bits of it may still come.
    wire closing_d;
    wire closing_q;
    // They have all come.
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

    // The bit transition generator: the telecommand pseudo-random sequence, a bit at a time (CCSDS 231.0-B-3 6.2).
    spacelink_tmtc_bit_randomizer u_sequence (
        .aclk(aclk),
        .aresetn(aresetn),
        .restart(flush_q),
        .step(valid),
        .mask(sequence_mask)
    );
endmodule

// The bit transition generator: the telecommand pseudo-random sequence, a bit at a time (CCSDS 231.0-B-3 6.2).
module spacelink_tmtc_bit_randomizer (
    input wire aclk,
    input wire aresetn,
    // Goes back to the start of the sequence.
    input wire restart,
    // Goes on to its next bit.
    input wire step,
    // The present bit.
    output wire mask
);
    // Bit i is the coefficient of x^i in h(x) = x^8 + x^6 + x^4 + x^3 + x^2 + x + 1.
    localparam [7:0] TAPS = 8'h5F;
    // The first eight bits.
    localparam [7:0] START = 8'hFF;

    // The sequence from the present bit on, which is the lowest.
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

// Delimits the candidate frames in one receiver's CLTUs, and says of each whether it is good (ECSS-E-50-04 6.6 to 6.8).
// A good frame is whole, has a legal length, has the right FECF, and has a legal header for this spacecraft and one of
// its virtual channels.
//
// The check works on one bit in each clock, which makes it small. It gives no reason for a bad frame: the decoder that
// all receivers share checks each frame again, and gives the verdict.
module spacelink_tmtc_frame_check (
    input wire aclk,
    input wire aresetn,
    // The decoded bits of each CLTU. `tlast` is high between CLTUs.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    input wire s_axis_tlast,
    // High for one clock for each octet of a candidate frame.
    output wire octet_valid,
    // The octet, valid with `octet_valid`.
    output wire [7:0] octet,
    // High for one clock after the last octet of a candidate frame.
    output wire finishes,
    // High with `finishes` if the candidate is a good frame.
    output wire is_good,
    // High with `finishes` if the candidate is a bad frame. A candidate that is neither is the CLTU's fill.
    output wire is_bad,
    // High inside a CLTU, and until its last candidate frame has finished.
    output wire is_busy
);
    // The spacecraft identifier.
    localparam [9:0] SCID = 10'd27;
    // Bit i is set if virtual channel i is one of this spacecraft's.
    localparam [63:0] CHANNELS = 64'h0000000000000001;
    // The length field of a frame with one octet of data.
    localparam [9:0] SHORTEST_LENGTH = 10'd7;
    // The FECF's polynomial, without its highest term.
    localparam [15:0] POLYNOMIAL = 16'h1021;
    // The remainder before a frame.
    localparam [15:0] PRESET = 16'hFFFF;
    // Bit numbers, from the least significant.
    localparam VCID_FIELD = 2;
    localparam CUT_OFF = 5;

    // The octet in `shifter` is the candidate's last.
    wire ends;
    // The bit that the division subtracts the polynomial for.
    wire feedback;
    // The last eight bits.
    reg [7:0] shifter_d;
    wire [7:0] shifter_q;
    // The bits of the current octet that have come.
    reg [2:0] bit_count_d;
    wire [2:0] bit_count_q;
    // `shifter` holds a whole octet of a candidate.
    wire has_octet_d;
    wire has_octet_q;
    // Bit i is set once octet i of the candidate has come.
    reg [3:0] seen_d;
    wire [3:0] seen_q;
    // The octets of the candidate that have come.
    reg [9:0] count_d;
    wire [9:0] count_q;
    // The frame's length field, which is its length less one.
    reg [9:0] length_d;
    wire [9:0] length_q;
    // The next octet is the candidate's last.
    wire at_end_d;
    wire at_end_q;
    // The length field leaves no room for data.
    wire too_short_d;
    wire too_short_q;
    // The header is right, as far as it has come.
    reg header_ok_d;
    wire header_ok_q;
    // The remainder of the frame's division by the FECF's polynomial (6.2.4.3).
    reg [15:0] remainder_d;
    wire [15:0] remainder_q;
    // The bit of the previous clock left a remainder of zero.
    wire fecf_ok_d;
    wire fecf_ok_q;
    // The rest of this CLTU holds no frame.
    wire ignoring_d;
    wire ignoring_q;
    // A candidate ended in the previous clock.
    wire finished_d;
    wire finished_q;
    // The candidate that ended is a good frame.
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
                // Octet 0 has the version, the flags and two bits of the spacecraft. Flags of 01 are not allowed.
                header_ok_d = ~(|shifter_q[7:6]) & ~(|shifter_q[3:2]) & (shifter_q[5:4] != 2'd1)
                    & (shifter_q[1:0] == SCID[9:8]);
            end else if (~seen_q[1]) begin
                header_ok_d = header_ok_q & (shifter_q == SCID[7:0]);
            end else if (~seen_q[2]) begin
                header_ok_d = header_ok_q & CHANNELS[shifter_q[VCID_FIELD +: 6]];
            end
        end
    end

    always @(*) begin
        length_d = length_q;
        // Octets 2 and 3 end with the length field.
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
        // The next frame's first bit may come in the very next clock.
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

// Measures how many clocks a tick lasts at one receiver, over each run of 32 or 64 symbols.
module spacelink_tmtc_symbol_period (
    input wire aclk,
    input wire aresetn,
    // High for one clock for each symbol.
    input wire symbol_valid,
    // The clocks of a tick, by the latest whole run of symbols.
    output wire [28:0] period
);
    // The count at the last symbol of a run.
    localparam [5:0] LAST_SYMBOL = 6'd63;

    // The symbols of the current run.
    reg [5:0] symbols_d;
    wire [5:0] symbols_q;
    // A run ended in the previous clock.
    wire run_ended_d;
    wire run_ended_q;
    // The clocks of the current run.
    reg [30:0] clocks_d;
    wire [30:0] clocks_q;
    // The clocks of a tick, by the latest whole run of symbols.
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

// Stores one receiver's candidate frames in a ring of octets, and keeps a descriptor for each frame that waits. The
// oldest frame that waits is called the head.
//
// A descriptor has the addresses of both ends of its frame, and is erased when its frame leaves. So an upset of any one
// pointer gives a run of octets that disagrees with its length field, and never an old frame again.
module spacelink_tmtc_frame_queue (
    input wire aclk,
    input wire aresetn,
    // High for one clock for each octet of a candidate frame.
    input wire write,
    // The octet, valid with `write`.
    input wire [7:0] octet,
    // High for one clock after the last octet of a candidate frame.
    input wire finishes,
    // High with `finishes` if the candidate is to wait in the queue.
    input wire keeps,
    // High with `finishes` if the candidate is a good frame.
    input wire is_good,
    // The tick up to which this receiver has decoded its input. A frame gets it as its time stamp.
    input wire [6:0] progress,
    // The tick up to which the merger has looked at the receivers' frames.
    input wire [6:0] horizon,
    // The horizon is the present tick.
    input wire is_present,
    // A frame may be on its way from this queue's receiver.
    input wire is_receiving,
    // No queue's `may_get_copy` is high.
    input wire has_all_copies,
    // High while the merger is idle. The next read is then that of the head's first octet.
    input wire rewinds,
    // The head of this queue is the frame that the merger passes on.
    input wire leads,
    // Reads the head's next octet.
    input wire read,
    // High in the third clock after `read`, when `sent_octet` is valid.
    input wire compares,
    // The octet that the merger passes on.
    input wire [7:0] sent_octet,
    // Removes the head.
    input wire remove,
    // The octet that was read, valid from the second clock after `read`.
    output wire [7:0] read_octet,
    // High in the clock after `read` if the octet that was read is the head's last.
    output wire is_last,
    // A frame waits, and the head is a good frame.
    output wire has_good_head,
    // The head is to be passed on now.
    output wire is_due,
    // The head is a good frame from before the horizon, and all its octets so far equal those passed on.
    output wire is_copy,
    // The queue has no good head from before the horizon, but may still get one.
    output wire may_get_copy,
    // `progress` is later than the horizon.
    output wire is_ahead
);
    // The most ticks for which a good frame waits for its copies.
    localparam [6:0] WINDOW = 7'd12;
    // The fewest ticks for which a good frame waits for its copies.
    localparam [6:0] LEAST_WAIT = 7'd3;
    // Bit numbers, from the least significant.
    localparam END = 11;
    localparam OCCUPIED = 22;
    localparam GOOD = 23;

    // The descriptor that is read lies between the head and the tail.
    wire has_descriptor;
    // The horizon less the head's time stamp, in ticks and signed.
    wire [6:0] age;
    // The octets of the candidate frames.
    wire ring_read;
    wire [7:0] ring_read_data;
    // The ring's output, a clock later. A block RAM's output comes too late in its clock for any logic.
    wire [7:0] fetched_q;
    // The address for the next octet.
    reg [10:0] written_d;
    wire [10:0] written_q;
    // The address of the current candidate's first octet.
    reg [10:0] start_d;
    wire [10:0] start_q;
    // The address of the next octet to read.
    reg [10:0] cursor_d;
    wire [10:0] cursor_q;
    // For each frame: its time stamp, whether it is good, a one, and the addresses of its end and its start.
    wire descriptors_write;
    reg [4:0] descriptors_write_address;
    wire [30:0] descriptors_write_data;
    wire [30:0] descriptors_read_data;
    // The place for the next descriptor.
    reg [4:0] tail_d;
    wire [4:0] tail_q;
    // The place of the head's descriptor.
    reg [4:0] head_d;
    wire [4:0] head_q;
    // The head's descriptor is to be erased, as soon as the write port is free.
    wire removing_d;
    wire removing_q;
    // A frame waits.
    wire waiting_d;
    wire waiting_q;
    // A frame waits, and the head is a good frame.
    wire good_d;
    wire good_q;
    // The head ended no later than the horizon.
    wire visible_d;
    wire visible_q;
    // The head ended a whole window before the horizon.
    wire expired_d;
    wire expired_q;
    // The head ended so long before the horizon that every receiver with a copy of it has entered its CLTU.
    wire ripe_d;
    wire ripe_q;
    // The receiver was busy in the previous clock, or the queue had a descriptor.
    wire active_d;
    wire active_q;
    // The ring or the descriptors are three quarters full.
    wire crowded_d;
    wire crowded_q;
    // The head may be a copy of the frame that is passed on.
    reg matching_d;
    wire matching_q;

    always @(*) begin
        written_d = written_q;
        if (write) begin
            written_d = written_q + 11'd1;
        end
    end

    always @(*) begin
        start_d = start_q;
        if (finishes) begin
            start_d = written_q;
        end
    end

    // One port writes a new descriptor at the tail, or erases the head's by clearing its OCCUPIED bit.
    assign descriptors_write = keeps | removing_q;
    assign descriptors_write_data = {progress, is_good, keeps, written_q, start_q};

    always @(*) begin
        tail_d = tail_q;
        descriptors_write_address = head_q;
        if (keeps) begin
            descriptors_write_address = tail_q;
            tail_d = tail_q + 5'd1;
        end
    end

    assign has_descriptor = head_q != tail_q;
    assign removing_d = remove | (removing_q & keeps);

    always @(*) begin
        head_d = head_q;
        // The head moves past a descriptor once that is erased.
        if (has_descriptor & ~descriptors_read_data[OCCUPIED]) begin
            head_d = head_q + 5'd1;
        end
    end

    assign waiting_d = has_descriptor & descriptors_read_data[OCCUPIED];
    assign good_d = waiting_d & descriptors_read_data[GOOD];
    assign age = horizon - descriptors_read_data[30:24];
    assign visible_d = ~age[6];
    assign expired_d = age >= WINDOW;
    wire [4:0] crowded_whole = tail_q - head_q;
    wire [2:0] crowded_whole_too = written_q[10:8] - descriptors_read_data[10:8];
    assign crowded_d = (&crowded_whole[4:3]) | (&crowded_whole_too[2:1]);

    // Where frames can be close together, another queue's head need not be the copy that is waited for.
    assign ripe_d = age >= LEAST_WAIT;
    assign active_d = is_receiving | has_descriptor;

    // A bad frame has no copies to wait for, and a time stamp from the future can only be an upset.
    assign is_due = waiting_q & (~good_q | crowded_q | (~visible_q & is_present)
        | (visible_q & (expired_q | (ripe_q & has_all_copies))));
    assign may_get_copy = active_q & ~(good_q & visible_q);
    assign is_ahead = ~is_present;

    always @(*) begin
        cursor_d = cursor_q;
        matching_d = matching_q;
        if (rewinds) begin
            cursor_d = descriptors_read_data[10:0];
            matching_d = good_q & visible_q;
        end else begin
            if (read) begin
                cursor_d = cursor_q + 11'd1;
            end
            if (compares & (fetched_q != sent_octet)) begin
                matching_d = 1'b0;
            end
        end
    end

    assign ring_read = read & (leads | matching_q);
    assign read_octet = fetched_q;
    assign is_last = cursor_q == descriptors_read_data[END +: 11];
    assign has_good_head = good_q;
    assign is_copy = matching_q;

    // Bits that nothing needs. The name tells a linter so.
    wire unused = &{crowded_whole[2:0], crowded_whole_too[0]};

    spacelink_tmtc_data_register #(.WIDTH(8)) u_fetched (.aclk(aclk), .d(ring_read_data), .q(fetched_q));
    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_written (.aclk(aclk), .aresetn(aresetn), .d(written_d), .q(written_q));
    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_start (.aclk(aclk), .aresetn(aresetn), .d(start_d), .q(start_q));
    spacelink_tmtc_data_register #(.WIDTH(11)) u_cursor (.aclk(aclk), .d(cursor_d), .q(cursor_q));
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
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_ripe (.aclk(aclk), .aresetn(aresetn), .d(ripe_d), .q(ripe_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_active (.aclk(aclk), .aresetn(aresetn), .d(active_d), .q(active_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_crowded (.aclk(aclk), .aresetn(aresetn), .d(crowded_d), .q(crowded_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_matching (.aclk(aclk), .aresetn(aresetn), .d(matching_d), .q(matching_q));

    spacelink_tmtc_block_ram #(.WIDTH(8), .ADDRESS(11)) u_ring (
        .aclk(aclk),
        .write(write),
        .write_address(written_q),
        .write_data(octet),
        .read(ring_read),
        .read_address(cursor_q),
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

// Passes the frames of all the queues on to the decoder, the oldest first, and each transmission once.
//
// The merger looks at the queues as they were at a time called the horizon, which follows the present a tick at a time.
// When a frame has waited long enough for its copies, the merger reads it, and reads the head of every other queue in
// step with it. A head that has the same octets is a copy, and is removed with the frame.
module spacelink_tmtc_merger (
    input wire aclk,
    input wire aresetn,
    // A bit for each queue: its head is to be passed on now.
    input wire [1:0] due,
    // A bit for each queue: its head is a good frame.
    input wire [1:0] good,
    // A bit for each queue: its head equals the frame that is passed on, so far.
    input wire [1:0] copies,
    // A bit for each queue: the octet that was read is its head's last.
    input wire [1:0] last_octets,
    // The octet that was read from the leading queue.
    input wire [7:0] read_octet,
    // Every receiver has decoded its input beyond the horizon.
    input wire all_ahead,
    // The tick up to which the merger has looked at the receivers' frames.
    output wire [6:0] horizon,
    // The number of the leading queue, whose head is passed on.
    output wire leader,
    // High while no frame is being passed on, from 64 clocks after the previous one.
    output wire is_idle,
    // Every queue reads its head's next octet.
    output wire read,
    // The queues compare what they have read with `octet`.
    output wire compares,
    // A bit for each queue: its head is removed.
    output reg [1:0] removes,
    // High in every second clock of a frame, for each of its octets.
    output wire octet_valid,
    // The octet, valid with `octet_valid`.
    output wire [7:0] octet,
    // High from a frame's last octet until the next frame's first.
    output wire is_last,
    // The frame that is passed on was found good by its receiver.
    output wire is_good
);
    // The merger makes a decision. It does so in every fourth clock, since the queues need three to react.
    wire decides;
    // With `decides`: the leader's head is read now.
    wire starts;
    // A one for the leading queue.
    wire [1:0] leader_bit;
    // The octet that was read is not the frame's last.
    wire goes_on;
    // The horizon, in ticks.
    reg [6:0] looked_at_d;
    wire [6:0] looked_at_q;
    // The number of the leading queue.
    reg leading_d;
    wire leading_q;
    // A frame is being read.
    reg sending_d;
    wire sending_q;
    // An octet was read in the previous clock.
    wire fetched_q;
    // An octet was read two clocks ago, and is now on `read_octet`.
    wire arrived_q;
    // `sent` holds a new octet.
    wire offered_q;
    // The octet that is passed on.
    reg [7:0] sent_d;
    wire [7:0] sent_q;
    // `sent` is the last octet of its frame.
    reg last_d;
    wire last_q;
    // A frame's last octet was passed on in the previous clock.
    wire done_d;
    wire done_q;
    // The leading queue's head is a good frame.
    wire leader_is_good_d;
    wire leader_is_good_q;
    // The clocks since the previous frame, modulo 64.
    reg [5:0] pause_d;
    wire [5:0] pause_q;
    // The 64 clocks after the previous frame have passed. In that time its verdict has been counted.
    reg rested_d;
    wire rested_q;

    assign decides = rested_q & (&pause_q[1:0]);
    assign leader_bit = 2'd1 << leading_q;
    assign starts = |due;

    // A number that is no queue's can only come from an upset, and ends the frame.
    assign goes_on = |(~last_octets & leader_bit);

    always @(*) begin
        sending_d = sending_q;
        rested_d = rested_q;
        pause_d = pause_q + 6'd1;
        if (sending_q) begin
            pause_d = 6'd0;
            rested_d = 1'b0;
        end else if (decides & starts) begin
            sending_d = 1'b1;
            rested_d = 1'b0;
        end else if (&pause_q) begin
            rested_d = 1'b1;
        end
        if (fetched_q) begin
            sending_d = goes_on;
        end
    end

    always @(*) begin
        leading_d = leading_q;
        if (rested_q) begin
            if (due[1]) begin
                leading_d = 1'b1;
            end
            if (due[0]) begin
                leading_d = 1'b0;
            end
        end
    end

    always @(*) begin
        looked_at_d = looked_at_q;
        if (decides & ~(|due)) begin
            if (all_ahead) begin
                looked_at_d = looked_at_q + 7'd1;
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
        end else if (rested_q) begin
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

    assign horizon = looked_at_q;
    assign leader = leading_q;
    assign is_idle = rested_q;
    assign compares = offered_q;
    assign octet_valid = offered_q;
    assign octet = sent_q;
    assign is_last = last_q;
    assign is_good = leader_is_good_q;

    spacelink_tmtc_register #(.WIDTH(7), .RESET(7'h0))
        u_looked_at (.aclk(aclk), .aresetn(aresetn), .d(looked_at_d), .q(looked_at_q));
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
        u_pause (.aclk(aclk), .aresetn(aresetn), .d(pause_d), .q(pause_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_rested (.aclk(aclk), .aresetn(aresetn), .d(rested_d), .q(rested_q));
endmodule

// Chooses the holder: the one receiver whose CLTUs, corrections and bad frames are counted, so that receivers which
// hear the same signal count it once. The choice has no effect on which frames are accepted.
module spacelink_tmtc_holder (
    input wire aclk,
    input wire aresetn,
    // A bit for each receiver: it is inside a CLTU.
    input wire [1:0] decoding,
    // The register RECEIVER_ENABLE.
    input wire [1:0] enabled,
    // For one clock after a good frame was passed on: a bit for each receiver that had the frame.
    input wire [1:0] had_frame,
    // A one for the holder.
    output wire [1:0] holder
);
    // A bit for each receiver that has just found a start sequence.
    wire [1:0] opening;
    // A one for the holder.
    reg [1:0] chosen_d;
    wire [1:0] chosen_q;
    // `decoding` in the previous clock.
    wire [1:0] was_decoding_q;
    // A bit for each receiver that would have become the holder in the previous clock.
    reg [1:0] claims_d;
    wire [1:0] claims_q;

    assign opening = decoding & ~was_decoding_q;

    always @(*) begin
        claims_d = 2'd0;
        if ((|had_frame) & ~(|(had_frame & chosen_q))) begin
            // A holder that has missed a good frame gives way to a receiver that had it.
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
            // The lowest of the receivers that claim wins.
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

// Gives a pulse each time that `period` clocks have passed.
module spacelink_tmtc_ticker (
    input wire aclk,
    input wire aresetn,
    // The clocks from one tick to the next.
    input wire [28:0] period,
    // High for one clock at the end of each tick.
    output wire tick
);
    // The clocks of the current tick. It starts at 2, because the comparison and the restart take a clock each.
    reg [28:0] clocks_d;
    wire [28:0] clocks_q;
    // `clocks` reached the period in the previous clock.
    wire elapsed_d;
    wire elapsed_q;

    always @(*) begin
        clocks_d = clocks_q + 29'd1;
        if (elapsed_q) begin
            clocks_d = 29'd2;
        end
    end

    // The first count that has every bit of the period is the period itself. If the period has just become shorter than
    // the count, such a count still comes within two periods.
    assign elapsed_d = ~(|(period & ~clocks_q)) & ~elapsed_q;
    assign tick = elapsed_q;

    spacelink_tmtc_register #(.WIDTH(29), .RESET(29'h2))
        u_clocks (.aclk(aclk), .aresetn(aresetn), .d(clocks_d), .q(clocks_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_elapsed (.aclk(aclk), .aresetn(aresetn), .d(elapsed_d), .q(elapsed_q));
endmodule

// The checker reads the frames in the data that a receiver has decoded, while the buffer stores them. When a frame has
// passed the checker, FARM-1 and any segment check decide whether the buffer keeps it (ECSS-E-50-04 6.1.2).
module spacelink_tmtc_tc_decoder (
    input wire aclk,
    input wire aresetn,
    // The radio has bit lock. Low ends a CLTU, and symbols are ignored.
    input wire channel_active,
    // It has a carrier. That only goes into the CLCW. Asynchronous.
    input wire rf_available,
    // The stream out.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // High throughout an FDU before which its channel lost one.
    output wire m_axis_tuser,
    // The CLCW of each channel, 32 bits each, the first of `vcid` lowest.
    output wire [31:0] clcw,
    // A pulse for each frame.
    output wire frame_done,
    // With `frame_done`: 0 for an FDU, 1 for a command that was executed, or why it was not.
    output wire [3:0] verdict,
    // With `frame_done`: the frame's virtual channel field.
    output wire [5:0] frame_vcid,
    // With `frame_done`: that type-BD frame erased its channel's waiting FDUs.
    output wire overwritten,
    // High for one clock for each octet of a candidate frame, and never in two clocks in a row.
    input wire octet_valid,
    // The octet, valid with `octet_valid`.
    input wire [7:0] octet,
    // High from a candidate frame's last octet until the next one's first.
    input wire is_last
);
    // Bit numbers, from the least significant.
    localparam SETS_VR = 7;

    // A frame has passed the checker, as an FDU or as a control command.
    wire passed;
    // FARM-1 accepts an FDU.
    wire is_fdu;
    // There is no room for the FDU beside those that wait.
    wire erases;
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
    wire farm_0_is_command;
    wire farm_0_is_unlock;
    wire [3:0] farm_0_refusal;
    wire farm_0_is_addressed;
    // The CLCW's No RF Available flag, above its No Bit Lock flag.
    wire [1:0] radio_d;
    wire [1:0] radio_q;
    // A frame has been decided on.
    wire done_q;
    // What became of it.
    reg [3:0] result_d;
    wire [3:0] result_q;
    // The buffers give up what was written of a frame, unless it is committed.
    wire forget_q;
    // The frame's channel keeps it.
    wire commit_q;
    // The frame's channel gives up the FDUs that waited.
    wire erase_q;

    assign radio_d = {~rf_available, ~channel_active};

    // Verdicts 0 and 1 are those of a valid frame. Their lowest bit tells a command from an FDU.
    assign passed = checker_done & ~(|checker_verdict[3:1]);
    assign farm_0_is_command = checker_verdict[0];
    assign farm_0_is_unlock = ~checker_first[SETS_VR];
    assign is_fdu = passed & ~checker_verdict[0] & ~(|farm_0_refusal);

    // FARM-1 refuses a type-AD frame on a crowded channel, so only a type-BD frame erases (7.5.4.2).
    assign erases = is_fdu & buffer_crowded & farm_0_is_addressed;

    always @(*) begin
        if (|checker_verdict) begin
            result_d = checker_verdict;
        end else if (|farm_0_refusal) begin
            result_d = farm_0_refusal;
        end else begin
            // An FDU that is delivered has the verdict zero.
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

    // Bits that nothing needs. The name tells a linter so.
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

    // Delimits the frames in each CLTU's data, and checks their length, FECF and header (ECSS-E-50-04 6.6 to 6.8, 7.8).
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

    // Holds each frame until it has passed, and each FDU until it is read (ECSS-E-50-04 7.5).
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

    // FARM-1, the frame acceptance and reporting mechanism, for one virtual channel (ECSS-E-50-04 7.9.3).
    spacelink_tmtc_farm_vc0 u_farm_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .arrived(passed),
        .vcid(frame_vcid),
        .bypass(checker_bypass),
        .is_command(farm_0_is_command),
        .is_unlock(farm_0_is_unlock),
        .number(checker_number),
        .has_buffer(buffer_available),
        .radio(radio_q),
        .refusal(farm_0_refusal),
        .is_addressed(farm_0_is_addressed),
        .clcw(clcw)
    );
endmodule

// Delimits the frames in each CLTU's data, and checks their length, FECF and header (ECSS-E-50-04 6.6 to 6.8, 7.8).
//
// A frame's octets are counted from 0. It is judged in the four clocks after its last.
module spacelink_tmtc_checker (
    input wire aclk,
    input wire aresetn,
    // The data of each CLTU.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    input wire s_axis_tlast,
    // This octet is for the buffer: the header's last three, and the data field.
    output wire keep,
    // Two more follow it.
    output wire nearly_last,
    // No candidate is under way any more.
    output wire forget,
    // The verdict is ready. The fields below hold until then.
    output wire done,
    // `fdu`, `executed` or the reason to discard the frame.
    output wire [3:0] verdict,
    // The frame is of type B.
    output wire bypass,
    // Its virtual channel.
    output wire [5:0] vcid,
    // N(S), or the value of Set V(R).
    output wire [7:0] number,
    // The data field's first octet.
    output wire [7:0] first
);
    // The spacecraft identifier.
    localparam [9:0] SCID = 10'd27;
    // Bit i is set if virtual channel i is one of this decoder's.
    localparam [63:0] CHANNELS = 64'h0000000000000001;
    // The octets after the data field.
    localparam [9:0] FECF_OCTETS = 10'd2;
    // The octets after the last but two of the data field.
    localparam [9:0] AFTER_NEARLY_LAST = 10'd4;
    // The length field of a frame with one octet of data, such as Unlock.
    localparam [9:0] SHORTEST_LENGTH = 10'd7;
    // The length field of Set V(R).
    localparam [9:0] SET_VR_LENGTH = 10'd9;
    // The first octet of Set V(R) (7.8).
    localparam [7:0] SET_VR = 8'h82;
    // The FECF's remainder before a frame.
    localparam [15:0] PRESET = 16'hFFFF;
    // An FDU was accepted.
    localparam [3:0] VERDICT_FDU = 4'd0;
    // A control command or a MAP reset was executed.
    localparam [3:0] VERDICT_EXECUTED = 4'd1;
    // The CLTU ended before the frame.
    localparam [3:0] VERDICT_TRUNCATED = 4'd2;
    // The length field is too small or too large.
    localparam [3:0] VERDICT_LENGTH = 4'd3;
    // The FECF is wrong.
    localparam [3:0] VERDICT_FECF = 4'd4;
    // The version is not 0.
    localparam [3:0] VERDICT_VERSION = 4'd5;
    // Type AC, or a spare bit is set.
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

    // The data of each CLTU.
    wire s_axis_tready;
    // That octet is the whole data field.
    wire single;
    // An octet is taken.
    wire take;
    // It belongs to a frame, rather than to what follows the only one.
    wire inside_frame;
    // It is that frame's last.
    wire ends;
    // No packet is under way.
    wire between;
    // The octets of the frame that follow the next.
    wire [9:0] left;
    // The data field is exactly Unlock or Set V(R).
    wire is_command;
    // Bit i is set once the frame's octet i has come.
    reg [7:0] seen_d;
    wire [7:0] seen_q;
    // The frame's length field, which is its length less one.
    reg [9:0] length_d;
    wire [9:0] length_q;
    // The octets of the frame so far.
    reg [9:0] count_d;
    wire [9:0] count_q;
    // The next octet is the frame's last.
    wire at_end_d;
    wire at_end_q;
    // The next octet is the data field's last.
    wire at_data_end_d;
    wire at_data_end_q;
    // The next octet is the data field's last but two.
    wire near_data_end_d;
    wire near_data_end_q;
    // The data field is over.
    reg past_data_d;
    wire past_data_q;
    // The length field leaves no room for data.
    wire too_short_d;
    wire too_short_q;
    // The version, the two flags and the spare bits.
    reg [5:0] head_d;
    wire [5:0] head_q;
    // The spacecraft identifier matches, as far as it has come.
    reg ours_d;
    wire ours_q;
    // The virtual channel field.
    reg [5:0] channel_d;
    wire [5:0] channel_q;
    // N(S), or the third octet of a control command.
    reg [7:0] sequence_number_d;
    wire [7:0] sequence_number_q;
    // The data field's first octet.
    reg [7:0] first_octet_d;
    wire [7:0] first_octet_q;
    // Its second is zero.
    reg second_is_zero_d;
    wire second_is_zero_q;
    // The FECF's division. It ends at zero for a frame without errors (6.2.4.3).
    reg [15:0] remainder_d;
    wire [15:0] remainder_q;
    // Ports of u_divide.
    wire [23:0] divide_x;
    wire [15:0] divide_y;
    // A one that moves through the clocks of the verdict.
    wire [3:0] judging_d;
    wire [3:0] judging_q;
    // The latest octet ended a frame, as its length field has it.
    reg complete_d;
    wire complete_q;
    // An earlier frame of this CLTU has ended.
    reg later_d;
    wire later_q;
    // The clock after an octet or a verdict, in which the flags that look ahead catch up.
    wire resting_d;
    wire resting_q;
    // The verdict on what has come.
    reg [3:0] result_d;
    wire [3:0] result_q;

    assign s_axis_tready = ~(|judging_q) & ~resting_q;
    assign take = s_axis_tvalid & s_axis_tready;
    assign resting_d = take | judging_q[3];

    // A receiver leaves `tlast` high between packets. Starting afresh then changes nothing, unless an upset has put the
    // checker inside a frame, which would cost the next CLTU.
    assign between = s_axis_tlast & ~s_axis_tvalid & s_axis_tready;
    assign forget = judging_q[3] | between;
    assign inside_frame = take & ~later_q;
    assign ends = at_end_q & ~too_short_q;
    assign left = length_q - count_q;

    // The length is known once octet 3 has come, and the data field begins with octet 5.
    assign at_end_d = seen_q[3] & ~between & ~(|left);
    assign at_data_end_d = seen_q[3] & (left == FECF_OCTETS);
    assign near_data_end_d = seen_q[3] & (left == AFTER_NEARLY_LAST);
    assign too_short_d = seen_q[3] & (length_q < SHORTEST_LENGTH);
    assign keep = inside_frame & seen_q[1] & ~past_data_q;

    // With one octet of data, the last but two is octet 3, which completes the length field.
    assign nearly_last = near_data_end_q
        | (seen_q[2] & ~seen_q[3] & ({length_q[1:0], s_axis_tdata} == SHORTEST_LENGTH));

    always @(*) begin
        seen_d = seen_q;
        length_d = length_q;
        count_d = count_q;
        past_data_d = past_data_q;
        head_d = head_q;
        ours_d = ours_q;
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
                ours_d = s_axis_tdata[1:0] == SCID[9:8];
            end else if (~seen_q[1]) begin
                ours_d = ours_q & (s_axis_tdata == SCID[7:0]);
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
        if (between) begin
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
        // The header validation of 6.8.2. Flags of 01 are type AC, which is not allowed.
        if (|head_q[VERSION +: 2]) begin
            result_d = VERDICT_VERSION;
        end else if ((|head_q[SPARE +: 2]) | (head_q[COMMAND_FLAG +: 2] == 2'd1)) begin
            result_d = VERDICT_FLAGS;
        end else if (~ours_q) begin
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
        // A wrong FECF goes before those verdicts (6.7).
        if (|remainder_q) begin
            result_d = VERDICT_FECF;
        end
        // A wrong length goes before all (6.6.2).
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
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_ours (.aclk(aclk), .aresetn(aresetn), .d(ours_d), .q(ours_q));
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
        u_resting (.aclk(aclk), .aresetn(aresetn), .d(resting_d), .q(resting_q));
    spacelink_tmtc_register #(.WIDTH(4), .RESET(4'h0))
        u_result (.aclk(aclk), .aresetn(aresetn), .d(result_d), .q(result_q));

    // The FECF of ECSS-E-50-04 6.2.4: a step of the division by x^16 + x^12 + x^5 + 1.
    spacelink_tmtc_fecf_divider u_divide (
        .x(divide_x),
        .y(divide_y)
    );
endmodule

// The FECF of ECSS-E-50-04 6.2.4: a step of the division by x^16 + x^12 + x^5 + 1.
//
// The input is the next 8 of the dividend's bits, the first highest, above the remainder so far. The output is the new
// remainder.
module spacelink_tmtc_fecf_divider (
    // The bits that the network reads.
    input wire [23:0] x,
    // Each bit is the XOR of some of those.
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

// Holds each frame until it has passed, and each FDU until it is read (ECSS-E-50-04 7.5).
//
// Each channel has a ring of its own. Those in which an FDU waits take turns to copy one to a page that belongs to the
// consumer, so a packet that has begun on `m_axis` is always finished.
//
// While the consumer has not stalled, FDUs may queue, since a long one takes longer to read than a short one takes to
// arrive. Once it has, one waiting FDU makes its channel's buffer unavailable.
module spacelink_tmtc_frame_buffer (
    input wire aclk,
    input wire aresetn,
    // An octet of a frame arrives: three of the header, and then the FDU's.
    input wire write,
    // That octet.
    input wire [7:0] octet,
    // Two more octets follow this one.
    input wire nearly_last,
    // A frame is being decided on, so no FDU may stop waiting.
    input wire deciding,
    // The channel that keeps what was written.
    input wire commit,
    // The channel that erases what waited before it.
    input wire erase,
    // The other channels give it up.
    input wire forget,
    // The channels that can take a type-AD frame.
    output reg available,
    // The channels on which a type-BD frame must erase.
    output wire crowded,
    // The FDUs.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // The FDU's channel lost one before it (7.5.5).
    output wire aborted
);
    // Bit numbers, from the least significant.
    localparam LAST = 8;
    localparam NEARLY_LAST = 8;

    // The consumer has had all of the page.
    wire is_empty;
    // An FDU stops waiting, and its copy begins.
    wire begin_copy;
    // Ports of u_ring_0.
    wire [8:0] ring_0_write_entry;
    wire ring_0_read;
    wire ring_0_was_read;
    wire [8:0] ring_0_read_entry;
    wire [10:0] ring_0_start;
    wire ring_0_overshot;
    wire ring_0_has_waiting;
    wire ring_0_has_lost;
    // The consumer has stalled since the buffers were last empty.
    wire behind_d;
    wire behind_q;
    // The channel whose FDU is in the page lost one before it.
    reg after_loss_d;
    wire after_loss_q;
    // A copy began a clock ago.
    wire starting_q;
    // The place in the ring that the copy has come to.
    reg [10:0] cursor_d;
    wire [10:0] cursor_q;
    // A bit for each of the clocks from an address in the ring to its octet.
    wire [2:0] copying_d;
    wire [2:0] copying_q;
    // The entry that is being copied.
    wire [8:0] entry_q;
    // A one for each of the first entries that has been copied.
    reg [3:0] copied_d;
    wire [3:0] copied_q;
    // The FDU that the consumer reads: `tlast` above each octet.
    wire page_write;
    wire [8:0] page_write_data;
    wire page_read;
    wire [8:0] page_read_data;
    // Where the page's next octet goes.
    reg [9:0] filled_d;
    wire [9:0] filled_q;
    // The page's next octet for the consumer.
    reg [9:0] given_d;
    wire [9:0] given_q;
    // An octet is offered.
    wire offering_d;
    wire offering_q;
    // Nothing was being copied or given a clock ago, and the pointers have stood still since.
    wire free_d;
    wire free_q;

    always @(*) begin
        available = ~crowded;
        if (behind_q) begin
            available = ~ring_0_has_waiting;
        end
    end

    assign is_empty = filled_q == given_q;

    // The next FDU is copied when the consumer has had all of the last.
    assign begin_copy = free_q & ring_0_has_waiting & ~deciding;
    assign free_d = is_empty & ~offering_q & ~(|copying_q) & ~starting_q & ~begin_copy;
    assign behind_d = (offering_q & ~m_axis_tready) | (behind_q & (ring_0_has_waiting | ~free_q));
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

    // Reading runs two entries ahead, so it stops when the last but two has arrived.
    assign copying_d = {copying_q[1:0], starting_q
        | (copying_q[0] & ~(copying_q[2] & entry_q[NEARLY_LAST]) & ~ring_0_overshot)};

    always @(*) begin
        if (copying_q[2]) begin
            copied_d = {copied_q[2:0], 1'b1};
        end else begin
            copied_d = 4'd0;
        end
    end

    // The three entries of the header are not copied.
    assign page_write = copying_q[2] & copied_q[2];
    assign page_write_data = {~copying_q[1], entry_q[7:0]};

    always @(*) begin
        filled_d = filled_q;
        if (page_write) begin
            filled_d = filled_q + 10'd1;
        end
    end

    assign page_read = ~is_empty & (~offering_q | m_axis_tready);

    always @(*) begin
        given_d = given_q;
        if (page_read) begin
            given_d = given_q + 10'd1;
        end
    end

    assign offering_d = ~is_empty | (offering_q & ~m_axis_tready);
    assign m_axis_tdata = page_read_data[7:0];
    assign m_axis_tlast = page_read_data[LAST];
    assign m_axis_tvalid = offering_q;
    assign aborted = after_loss_q;

    // Bits that nothing needs. The name tells a linter so.
    wire unused = &{copied_q[3]};

    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_behind (.aclk(aclk), .aresetn(aresetn), .d(behind_d), .q(behind_q));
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
        u_filled (.aclk(aclk), .aresetn(aresetn), .d(filled_d), .q(filled_q));
    spacelink_tmtc_register #(.WIDTH(10), .RESET(10'h0))
        u_given (.aclk(aclk), .aresetn(aresetn), .d(given_d), .q(given_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_offering (.aclk(aclk), .aresetn(aresetn), .d(offering_d), .q(offering_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_free (.aclk(aclk), .aresetn(aresetn), .d(free_d), .q(free_q));

    // The back-end buffer of one virtual channel (ECSS-E-50-04 7.2.3.9, 7.5.4): a ring of the FDUs that wait, with the
    // arriving frame behind them.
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

    spacelink_tmtc_block_ram #(.WIDTH(9), .ADDRESS(10)) u_page (
        .aclk(aclk),
        .write(page_write),
        .write_address(filled_q),
        .write_data(page_write_data),
        .read(page_read),
        .read_address(given_q),
        .read_data(page_read_data)
    );
endmodule

// The back-end buffer of one virtual channel (ECSS-E-50-04 7.2.3.9, 7.5.4): a ring of the FDUs that wait, with the
// arriving frame behind them.
//
// Every frame is written to every ring, and is forgotten in all but the one that keeps it. An FDU stops waiting when
// its copy to the consumer begins. That is faster than frames arrive, so from then on it needs no room and is never
// erased.
module spacelink_tmtc_channel_buffer (
    input wire aclk,
    input wire aresetn,
    // Appends an entry.
    input wire write,
    // An octet, and above it whether two more end the FDU.
    input wire [8:0] write_entry,
    // What was written is an FDU of this channel.
    input wire commit,
    // The FDUs that waited before it are given up.
    input wire erase,
    // What was written since the last frame is given up.
    input wire forget,
    // The copy of the oldest FDU begins. It never does in the clock of `erase`.
    input wire take,
    // Reads the entry at `cursor`.
    input wire read,
    // `read` was high a clock ago.
    input wire was_read,
    // The place that a copy has come to.
    input wire [10:0] cursor,
    // That entry, a clock later.
    output wire [8:0] read_entry,
    // Where the oldest FDU starts. It holds for a clock after `take`.
    output wire [10:0] start,
    // The cursor has passed all that was accepted, which only an upset can bring about.
    output wire overshot,
    // An FDU waits.
    output wire has_waiting,
    // The arriving frame cannot be kept beside the FDUs that wait.
    output wire is_crowded,
    // FDUs have been erased since the last was taken: the aborted indication of 7.5.5.
    output wire has_lost
);
    // Where the next entry goes.
    reg [10:0] written_d;
    wire [10:0] written_q;
    // Where the arriving frame starts.
    reg [10:0] base_d;
    wire [10:0] base_q;
    // Where the newest FDU starts.
    reg [10:0] newest_d;
    wire [10:0] newest_q;
    // The first entry that is still needed.
    reg [10:0] oldest_d;
    wire [10:0] oldest_q;
    // An FDU waits.
    wire waiting_d;
    wire waiting_q;
    // 1024 entries or more are in use.
    wire half_full_d;
    wire half_full_q;
    // FDUs have been erased since the last was taken.
    wire aborted_d;
    wire aborted_q;

    always @(*) begin
        written_d = written_q;
        base_d = base_q;
        newest_d = newest_q;
        if (commit) begin
            base_d = written_q;
            newest_d = base_q;
        end else if (forget) begin
            written_d = base_q;
        end else if (write) begin
            written_d = written_q + 11'd1;
        end
    end

    assign overshot = read & (cursor == base_q);

    always @(*) begin
        oldest_d = oldest_q;
        // A copy frees each entry as it goes, unless an erasure has freed more.
        if (erase | ~waiting_q) begin
            oldest_d = base_q;
        end else if (was_read & ~aborted_q) begin
            oldest_d = cursor;
        end
    end

    // The last term ends the wait for an FDU that an upset has made up.
    assign waiting_d = commit | (waiting_q & ~erase & ~(take & (oldest_q == newest_q)) & ~overshot);
    assign aborted_d = erase | (aborted_q & ~take);
    wire [10:0] half_full_whole = written_q - oldest_q;
    assign half_full_d = half_full_whole[10];
    assign start = oldest_q;
    assign has_waiting = waiting_q;
    assign is_crowded = waiting_q & half_full_q;
    assign has_lost = aborted_q;

    // Bits that nothing needs. The name tells a linter so.
    wire unused = &{half_full_whole[9:0]};

    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_written (.aclk(aclk), .aresetn(aresetn), .d(written_d), .q(written_q));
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
        .write_address(written_q),
        .write_data(write_entry),
        .read(read),
        .read_address(cursor),
        .read_data(read_entry)
    );
endmodule

// FARM-1, the frame acceptance and reporting mechanism, for one virtual channel (ECSS-E-50-04 7.9.3).
//
// The events are those of table 13. E9, an invalid frame, changes nothing, and E11 reads `clcw`.
module spacelink_tmtc_farm_vc0 (
    input wire aclk,
    input wire aresetn,
    // A valid frame has come. Its fields have held for two clocks.
    input wire arrived,
    // Its virtual channel.
    input wire [5:0] vcid,
    // It is of type B.
    input wire bypass,
    // It is of type BC.
    input wire is_command,
    // That command is Unlock, rather than Set V(R).
    input wire is_unlock,
    // N(S), or the value of Set V(R).
    input wire [7:0] number,
    // There is room for a type-AD frame.
    input wire has_buffer,
    // No RF Available above No Bit Lock.
    input wire [1:0] radio,
    // Why a type-AD frame for this channel is discarded, and otherwise zero.
    output reg [3:0] refusal,
    // The frame is for this channel.
    output wire is_addressed,
    // The communications link control word (6.3).
    output wire [31:0] clcw
);
    // This virtual channel.
    localparam [5:0] OWN_VCID = 6'd0;
    // PW, the width of the positive part.
    localparam [7:0] POSITIVE_WINDOW = 8'd5;
    // NW, the width of the negative part.
    localparam [7:0] NEGATIVE_WINDOW = 8'd5;
    // FARM-1 is in Lockout, or this frame put it there.
    localparam [3:0] VERDICT_LOCKOUT = 4'd10;
    // An earlier frame is missing.
    localparam [3:0] VERDICT_AHEAD = 4'd11;
    // The frame was accepted before.
    localparam [3:0] VERDICT_BEHIND = 4'd12;
    // There is no buffer.
    localparam [3:0] VERDICT_WAITING = 4'd13;

    // V(R): the number of the next type-AD frame.
    reg [7:0] expected_d;
    wire [7:0] expected_q;
    // The Lockout flag: state S3.
    reg lockout_d;
    wire lockout_q;
    // The Wait flag: state S2, unless Lockout is set. With neither, the state is S1, Open.
    reg waiting_d;
    wire waiting_q;
    // The Retransmit flag.
    reg retransmit_d;
    wire retransmit_q;
    // The FARM-B counter.
    reg [1:0] type_b_count_d;
    wire [1:0] type_b_count_q;
    // The frame is for this channel.
    wire addressed_d;
    wire addressed_q;
    // N(S) - V(R), modulo 256.
    wire [7:0] distance_d;
    wire [7:0] distance_q;
    // N(S) is V(R).
    wire in_turn_d;
    wire in_turn_q;
    // N(S) is in the positive part of the sliding window, which starts at V(R).
    wire in_positive_d;
    wire in_positive_q;
    // N(S) is in the negative part.
    wire in_negative_d;
    wire in_negative_q;

    assign addressed_d = vcid == OWN_VCID;
    assign is_addressed = addressed_q;
    assign distance_d = number - expected_q;
    assign in_turn_d = ~(|distance_q);
    assign in_positive_d = distance_q < POSITIVE_WINDOW;
    assign in_negative_d = ~distance_q < NEGATIVE_WINDOW;

    always @(*) begin
        if (bypass | ~addressed_q) begin
            refusal = 4'd0;
        end else if (lockout_q | ~(in_positive_q | in_negative_q)) begin
            refusal = VERDICT_LOCKOUT;
        end else if (~in_positive_q) begin
            refusal = VERDICT_BEHIND;
        end else if (~in_turn_q) begin
            refusal = VERDICT_AHEAD;
        end else if (~has_buffer) begin
            refusal = VERDICT_WAITING;
        end else begin
            refusal = 4'd0;
        end
    end

    always @(*) begin
        expected_d = expected_q;
        lockout_d = lockout_q;
        retransmit_d = retransmit_q;
        type_b_count_d = type_b_count_q;
        // E10, buffer release. A frame that finds a buffer has had this event just before it.
        waiting_d = waiting_q & ~has_buffer;
        if (arrived & addressed_q) begin
            if (bypass) begin
                // E6, a type-BD frame; E7, Unlock; and E8, Set V(R). Each is counted, even in Lockout.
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
                // E1 to E3. E3, a frame ahead of its turn, only sets this flag. E4, one behind, changes nothing.
                retransmit_d = ~(in_turn_q & has_buffer);
                if (in_turn_q & has_buffer) begin
                    // E1, the expected frame, with a buffer: it is accepted.
                    expected_d = expected_q + 8'd1;
                end else if (in_turn_q) begin
                    // E2, the expected frame, with no buffer.
                    waiting_d = 1'b1;
                end
            end
        end
    end

    // Type 0, version 0, a status field of zero and COP-1, and then this channel's fields.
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
        u_in_turn (.aclk(aclk), .aresetn(aresetn), .d(in_turn_d), .q(in_turn_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_in_positive (.aclk(aclk), .aresetn(aresetn), .d(in_positive_d), .q(in_positive_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_in_negative (.aclk(aclk), .aresetn(aresetn), .d(in_negative_d), .q(in_negative_q));
endmodule

// Sends frames without a pause (CCSDS 132.0-B-3 4.1, 732.0-B-4 4.1). Each is that of the next channel which has one, or
// else an idle frame.
//
// A frame's first octet is the same on every channel. So the choice waits until the consumer has taken that.
module spacelink_tmtc_framer (
    input wire aclk,
    input wire aresetn,
    // Space packets. Each channel of `tm-vcid` has such a port, numbered in that order.
    input wire [7:0] s0_axis_tdata,
    input wire s0_axis_tvalid,
    output wire s0_axis_tready,
    input wire s0_axis_tlast,
    // The CLCW of each channel, 32 bits each, the first of `vcid` lowest.
    input wire [31:0] clcw,
    // The stream out.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // A bit for each channel: a pulse when a packet is padded, cut or dropped.
    output wire packet_error,
    // High for a clock in each frame.
    output wire frame_sent,
    // With that: it carries packets.
    output wire carries_packets,
    // The bits of a channel's count that are zero in the frames that are timed.
    input wire [7:0] time_mask,
    // The frame that was chosen last is one of those.
    output wire is_timed
);
    // The first two octets of this channel's frames.
    localparam [15:0] IDENTIFIERS_0 = 16'h01B1;
    // The first two octets of an idle frame.
    localparam [15:0] IDLE_IDENTIFIER = 16'h01BF;
    // Its first header pointer.
    localparam [10:0] IDLE_POINTER = 11'h7FE;
    // No secondary header, packets in order, and no segmentation, above the place of the pointer.
    localparam [15:0] DATA_FIELD_STATUS = 16'h1800;
    // The place of the header's last octet.
    localparam [2:0] HEADER_LAST = 3'd5;
    // The primary header, with the first header pointer.
    localparam [1:0] PART_HEADER = 2'd0;
    // The packets or the fill.
    localparam [1:0] PART_DATA = 2'd1;
    // The operational control field.
    localparam [1:0] PART_OCF = 2'd2;
    // The frame error control field.
    localparam [1:0] PART_FECF = 2'd3;

    // The next octet is made.
    wire advance;
    // It is the header's.
    wire in_header;
    // It is the last of its part.
    reg part_ends;
    // The part after that.
    reg [1:0] next_part;
    // It is the header's second, and the frame's channel is chosen.
    wire chooses;
    // It is fill.
    wire fills;
    // An octet of data is read, for the next time that one is made.
    wire fetch;
    // Those of them after the chosen one, or if there is none, all of them.
    reg eligible;
    // The channel whose count this frame has.
    reg [1:0] counted;
    // The version, the spacecraft and the virtual channel of the candidate.
    reg [15:0] identifier;
    // The frame's count.
    reg [7:0] own_count;
    // Its first header pointer.
    reg [10:0] pointer;
    // The header, with its first octet highest.
    wire [63:0] header;
    // Ports of u_channel_0.
    wire channel_0_has_frame;
    wire [10:0] channel_0_frame_start;
    wire [10:0] channel_0_frame_pointer;
    wire channel_0_take;
    wire channel_0_is_being_read;
    wire channel_0_read;
    wire [7:0] channel_0_read_octet;
    // The part that the next octet belongs to.
    reg [1:0] part_d;
    wire [1:0] part_q;
    // That octet's place in the header, the OCF or the FECF.
    reg [2:0] slot_d;
    wire [2:0] slot_q;
    // Counts the octets of data.
    wire data_count_step;
    wire data_count_ending;
    // The channel whose turn it is, if a frame begins now.
    wire candidate_d;
    wire candidate_q;
    // The channel of this frame. An idle frame has none.
    reg chosen_d;
    wire chosen_q;
    // The master channel frame count.
    reg [7:0] frames_d;
    wire [7:0] frames_q;
    // A virtual channel's frame count.
    reg [7:0] count_0_d;
    wire [7:0] count_0_q;
    reg [7:0] count_1_d;
    wire [7:0] count_1_q;
    // The next place to read in the chosen channel's ring.
    reg [10:0] cursor_d;
    wire [10:0] cursor_q;
    // The next 32 bits of the fill of idle frames, the first highest.
    reg [31:0] fill_d;
    wire [31:0] fill_q;
    // Ports of u_next_fill.
    wire [31:0] next_fill_y;
    // That CLCW. It stands still during the OCF.
    reg [31:0] report_d;
    wire [31:0] report_q;
    // The octet that is offered.
    reg [7:0] octet_d;
    wire [7:0] octet_q;
    // It ends its frame.
    reg last_d;
    wire last_q;
    // There is such an octet.
    reg full_d;
    wire full_q;
    // The frame is timed.
    reg timed_d;
    wire timed_q;

    assign advance = ~full_q | m_axis_tready;
    assign in_header = part_q == PART_HEADER;

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
    always @(*) begin
        next_part = PART_HEADER;
        if (in_header) begin
            part_ends = (slot_q & HEADER_LAST) == HEADER_LAST;
            next_part = PART_DATA;
        end else if (part_q == PART_FECF) begin
            part_ends = slot_q[0];
        end else begin
            part_ends = &slot_q[1:0];
            if (part_q == PART_DATA) begin
                part_ends = data_count_ending;
                next_part = PART_OCF;
            end
        end
    end

    assign chooses = advance & in_header & (slot_q == 3'd1);
    assign frame_sent = advance & in_header & ((slot_q & HEADER_LAST) == HEADER_LAST);
    assign data_count_step = advance & (part_q == PART_DATA);
    assign fetch = frame_sent | (data_count_step & ~data_count_ending);
    assign channel_0_take = chosen_q & frame_sent;
    assign channel_0_is_being_read = chosen_q & (part_q == PART_DATA);
    assign channel_0_read = chosen_q & fetch;

    always @(*) begin
        identifier = IDLE_IDENTIFIER;
        if (candidate_q) begin
            identifier = IDENTIFIERS_0;
        end
    end

    always @(*) begin
        pointer = IDLE_POINTER;
        if (chosen_q) begin
            pointer = channel_0_frame_pointer;
        end
    end

    always @(*) begin
        // The turn goes to the first waiting channel after the last that had it.
        eligible = channel_0_has_frame;
        if (channel_0_has_frame & ~(chosen_q | (chosen_q - 1'b1))) begin
            eligible = channel_0_has_frame & ~(chosen_q | (chosen_q - 1'b1));
        end
    end

    assign candidate_d = eligible & ~(eligible - 1'b1);

    always @(*) begin
        chosen_d = chosen_q;
        if (chooses) begin
            chosen_d = candidate_q;
        end
    end

    always @(*) begin
        cursor_d = cursor_q;
        if (fetch) begin
            cursor_d = cursor_q + 11'd1;
        end else if (in_header) begin
            cursor_d = channel_0_frame_start;
        end
    end

    always @(*) begin
        counted = 2'd2;
        if (chosen_q) begin
            counted = {1'b0, chosen_q};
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
        frames_d = frames_q;
        if (frame_sent) begin
            frames_d = frames_q + 8'd1;
        end
    end

    always @(*) begin
        timed_d = timed_q;
        if (in_header & (slot_q == 3'd2)) begin
            timed_d = counted[0] & ~(|(own_count & time_mask));
        end
    end

    assign is_timed = timed_q;
    assign carries_packets = chosen_q;

    // The identifier, both counts, and the data field status.
    assign header = {identifier, frames_q, own_count, DATA_FIELD_STATUS | {5'd0, pointer}, 16'd0};
    assign fills = ~chosen_q & (part_q == PART_DATA);

    always @(*) begin
        fill_d = fill_q;
        if (advance & fills) begin
            // Only an upset could make all the bits zero, and they would stay so without the last term.
            fill_d = next_fill_y | {31'd0, ~(|fill_q)};
        end
    end

    always @(*) begin
        report_d = report_q;
        if (part_q != PART_OCF) begin
            report_d = clcw;
        end
    end

    wire [63:0] octet_whole = header << {slot_q, 3'd0};
    wire [31:0] octet_whole_too = report_q << {slot_q[1:0], 3'd0};
    always @(*) begin
        part_d = part_q;
        slot_d = slot_q;
        octet_d = octet_q;
        last_d = last_q;
        full_d = full_q;
        if (advance) begin
            full_d = 1'b1;
            last_d = part_ends & (next_part == PART_HEADER);
            slot_d = slot_q + 3'd1;
            if (part_ends) begin
                slot_d = 3'd0;
                part_d = next_part;
            end
            if (fills) begin
                octet_d = fill_q[31:24];
            end else if (in_header) begin
                octet_d = octet_whole[63:56];
            end else if (part_q == PART_OCF) begin
                octet_d = octet_whole_too[31:24];
            end else begin
                octet_d = channel_0_read_octet;
            end
        end
    end

    assign m_axis_tdata = octet_q;
    assign m_axis_tlast = last_q;
    assign m_axis_tvalid = full_q;

    // Bits that nothing needs. The name tells a linter so.
    wire unused = &{octet_whole[55:0], octet_whole_too[23:0]};

    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h0)) u_part (.aclk(aclk), .aresetn(aresetn), .d(part_d), .q(part_q));
    spacelink_tmtc_register #(.WIDTH(3), .RESET(3'h0)) u_slot (.aclk(aclk), .aresetn(aresetn), .d(slot_d), .q(slot_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_candidate (.aclk(aclk), .aresetn(aresetn), .d(candidate_d), .q(candidate_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_chosen (.aclk(aclk), .aresetn(aresetn), .d(chosen_d), .q(chosen_q));
    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_frames (.aclk(aclk), .aresetn(aresetn), .d(frames_d), .q(frames_q));
    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_count_0 (.aclk(aclk), .aresetn(aresetn), .d(count_0_d), .q(count_0_q));
    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_count_1 (.aclk(aclk), .aresetn(aresetn), .d(count_1_d), .q(count_1_q));
    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_cursor (.aclk(aclk), .aresetn(aresetn), .d(cursor_d), .q(cursor_q));
    spacelink_tmtc_register #(.WIDTH(32), .RESET(32'hFFFFFFFF))
        u_fill (.aclk(aclk), .aresetn(aresetn), .d(fill_d), .q(fill_q));
    spacelink_tmtc_data_register #(.WIDTH(32)) u_report (.aclk(aclk), .d(report_d), .q(report_q));
    spacelink_tmtc_data_register #(.WIDTH(8)) u_octet (.aclk(aclk), .d(octet_d), .q(octet_q));
    spacelink_tmtc_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(last_d), .q(last_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_timed (.aclk(aclk), .aresetn(aresetn), .d(timed_d), .q(timed_q));

    // Lays the space packets of one virtual channel end to end in a ring, and cuts that into the data fields of frames
    // (CCSDS 132.0-B-3 4.2.2).
    spacelink_tmtc_packet_channel u_channel_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s0_axis_tdata),
        .s_axis_tvalid(s0_axis_tvalid),
        .s_axis_tready(s0_axis_tready),
        .s_axis_tlast(s0_axis_tlast),
        .packet_error(packet_error),
        .frame_begins(chooses),
        .has_frame(channel_0_has_frame),
        .frame_start(channel_0_frame_start),
        .frame_pointer(channel_0_frame_pointer),
        .take(channel_0_take),
        .is_being_read(channel_0_is_being_read),
        .read(channel_0_read),
        .cursor(cursor_q),
        .read_octet(channel_0_read_octet)
    );

    // Counts the steps of a data phase and, if there is one, of a check phase, in turn.
    spacelink_tmtc_data_count_phases u_data_count (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(data_count_step),
        .ending(data_count_ending)
    );

    // The fill of idle frames, eight bits on: s[n] = s[n-1] + s[n-2] + s[n-22] + s[n-32] (CCSDS 132.0-B-3 4.1.4.6). The
    // earliest bit is highest.
    spacelink_tmtc_fill_generator u_next_fill (
        .x(fill_q),
        .y(next_fill_y)
    );
endmodule

// Lays the space packets of one virtual channel end to end in a ring, and cuts that into the data fields of frames
// (CCSDS 132.0-B-3 4.2.2).
//
// The length field decides where a packet ends. Zeros follow an early `tlast`, and what comes between the end and a
// late one is dropped.
module spacelink_tmtc_packet_channel (
    input wire aclk,
    input wire aresetn,
    // The packets.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // High for a clock when a packet is padded, cut or dropped.
    output wire packet_error,
    // A frame of any channel begins.
    input wire frame_begins,
    // A complete frame waits.
    output wire has_frame,
    // Where that starts in the ring.
    output wire [10:0] frame_start,
    // Its first header pointer.
    output wire [10:0] frame_pointer,
    // It stops waiting, and its data is read from now on.
    input wire take,
    // The ring is in use from `cursor` on.
    input wire is_being_read,
    // Reads the octet at `cursor`.
    input wire read,
    // The place that the reading has come to.
    input wire [10:0] cursor,
    // That octet, from the next clock on.
    output wire [7:0] read_octet
);
    // The start of an idle packet: APID 2047, and unsegmented (CCSDS 133.0-B-2 4.1.3).
    localparam [31:0] IDLE_HEADER = 32'h07FFC000;
    // Each octet of its data.
    localparam [7:0] IDLE_DATA = 8'h55;
    // The length field of one that fills a whole frame.
    localparam [11:0] LONGEST_IDLE = 12'd1098;
    // The pointer of a frame in which no packet begins.
    localparam [10:0] NO_PACKET_STARTS = 11'h7FF;
    // The frame times that a part-filled frame waits.
    localparam [1:0] FLUSH_FRAMES = 2'd2;

    // The eight octets of the ring after those that are being written.
    wire [7:0] next_eight;
    // The ring can take an octet.
    wire room;
    // The open frame has waited long enough.
    wire is_due;
    // An idle packet comes before the next of the input.
    wire flushes;
    // A beat of a packet is taken.
    wire taken;
    // It begins something other than a space packet, whose version is 0.
    wire is_foreign;
    // An octet is written.
    wire step;
    // It is its packet's last.
    wire ends;
    // That octet.
    reg [7:0] octet;
    // Where the next octet goes.
    reg [10:0] written_d;
    wire [10:0] written_q;
    // Counts the octets of the open frame.
    wire fill_ending;
    wire [10:0] fill_index;
    // Where the open frame starts.
    reg [10:0] base_d;
    wire [10:0] base_q;
    // A packet begins in the open frame.
    wire has_first_d;
    wire has_first_q;
    // Where the first does.
    reg [10:0] first_d;
    wire [10:0] first_q;
    // The open frame holds more than the end of an idle packet.
    reg has_data_d;
    wire has_data_q;
    // The frames that have begun since it did, while no frame of this channel waited.
    reg [1:0] age_d;
    wire [1:0] age_q;
    // A frame's last octet was written a clock ago.
    wire completed_d;
    wire completed_q;
    // A complete frame waits.
    wire waiting_d;
    wire waiting_q;
    // Where that starts.
    reg [10:0] start_d;
    wire [10:0] start_q;
    // Its first header pointer.
    reg [10:0] pointer_d;
    wire [10:0] pointer_q;
    // The next eight octets of the ring are still needed.
    wire crowded_d;
    wire crowded_q;
    // Bit i is set once the packet's octet i has been written.
    reg [5:0] seen_d;
    wire [5:0] seen_q;
    // The length field, and then the octets of the packet that follow the next.
    reg [15:0] left_d;
    wire [15:0] left_q;
    // The packet has ended early, and zeros follow.
    reg padding_d;
    wire padding_q;
    // The input is dropped up to its `tlast`.
    reg dropping_d;
    wire dropping_q;
    // An idle packet is being written.
    reg idling_d;
    wire idling_q;
    // The length field of one that would just complete the frame. The highest bit is its sign.
    reg [11:0] idle_length_d;
    wire [11:0] idle_length_q;
    // The last beat taken was wrong.
    wire error_d;
    wire error_q;

    assign next_eight = written_q[10:3] + 8'd1;
    assign crowded_d = (waiting_q & (next_eight == start_q[10:3])) | (is_being_read & (next_eight == cursor[10:3]));

    // Only one complete frame can wait.
    assign room = ~crowded_q & ~(waiting_q & fill_ending);

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
    assign is_due = has_data_q & ((age_q & FLUSH_FRAMES) == FLUSH_FRAMES);
    assign flushes = is_due & ~seen_q[0];
    assign s_axis_tready = dropping_q | (room & ~padding_q & ~idling_q & ~flushes);
    assign taken = s_axis_tvalid & s_axis_tready & ~dropping_q;
    assign is_foreign = ~seen_q[0] & (|s_axis_tdata[7:5]);
    assign step = (taken & ~is_foreign) | (room & (padding_q | idling_q));
    assign ends = seen_q[5] & ~(|left_q);
    assign error_d = taken & (is_foreign | (s_axis_tlast != ends));
    assign packet_error = error_q;

    always @(*) begin
        if (dropping_q) begin
            dropping_d = ~(s_axis_tvalid & s_axis_tlast);
        end else begin
            dropping_d = taken & ~s_axis_tlast & (is_foreign | ends);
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
        end
    end

    always @(*) begin
        idle_length_d = idle_length_q;
        if (~seen_q[0]) begin
            idle_length_d = LONGEST_IDLE - {1'b0, fill_index};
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
        end else if (idle_length_q[11]) begin
            // With no room even for the shortest idle packet, that runs on into the next frame.
            octet = 8'd0;
        end else if (seen_q[4]) begin
            octet = idle_length_q[7:0];
        end else begin
            octet = {5'd0, idle_length_q[10:8]};
        end
    end

    always @(*) begin
        written_d = written_q;
        has_data_d = has_data_q;
        seen_d = seen_q;
        left_d = left_q;
        if (step) begin
            written_d = written_q + 11'd1;
            has_data_d = ~fill_ending & (has_data_q | ~idling_q);
            seen_d = {seen_q[4:0], 1'b1};
            if (ends) begin
                seen_d = 6'd0;
            end
            if (seen_q[5]) begin
                left_d = left_q - 16'd1;
            end else begin
                // The header's last two octets stay, which are the length field.
                left_d = {left_q[7:0], octet};
            end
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
            // Each frame is read from where it was written, so an upset in an address does not last.
            start_d = base_q;
            base_d = written_q;
            pointer_d = NO_PACKET_STARTS;
            if (has_first_q) begin
                pointer_d = first_q;
            end
        end
    end

    assign has_frame = waiting_q;
    assign frame_start = start_q;
    assign frame_pointer = pointer_q;

    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_written (.aclk(aclk), .aresetn(aresetn), .d(written_d), .q(written_q));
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
        u_crowded (.aclk(aclk), .aresetn(aresetn), .d(crowded_d), .q(crowded_q));
    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0)) u_seen (.aclk(aclk), .aresetn(aresetn), .d(seen_d), .q(seen_q));
    spacelink_tmtc_data_register #(.WIDTH(16)) u_left (.aclk(aclk), .d(left_d), .q(left_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_padding (.aclk(aclk), .aresetn(aresetn), .d(padding_d), .q(padding_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_idling (.aclk(aclk), .aresetn(aresetn), .d(idling_d), .q(idling_q));
    spacelink_tmtc_data_register #(.WIDTH(12)) u_idle_length (.aclk(aclk), .d(idle_length_d), .q(idle_length_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_error (.aclk(aclk), .aresetn(aresetn), .d(error_d), .q(error_q));

    spacelink_tmtc_block_ram #(.WIDTH(8), .ADDRESS(11)) u_ring (
        .aclk(aclk),
        .write(step),
        .write_address(written_q),
        .write_data(octet),
        .read(read),
        .read_address(cursor),
        .read_data(read_octet)
    );

    // Counts the steps of a data phase and, if there is one, of a check phase, in turn.
    spacelink_tmtc_fill_phases u_fill (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .ending(fill_ending),
        .index(fill_index)
    );
endmodule

// Counts the steps of a data phase and, if there is one, of a check phase, in turn.
module spacelink_tmtc_fill_phases (
    input wire aclk,
    input wire aresetn,
    // Takes a step.
    input wire step,
    // Whether the next step is the last of its phase.
    output wire ending,
    // Steps taken in this phase.
    output wire [10:0] index
);
    // The count at the last step but one of the data phase.
    localparam [10:0] DATA_PENULTIMATE = 11'd1103;

    // The next step is the last but one.
    wire nearly;
    // The steps taken in this phase.
    reg [10:0] count_d;
    wire [10:0] count_q;
    // The next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;
    assign index = count_q;

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
    assign nearly = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        count_d = count_q;
        last_d = last_q;
        if (step) begin
            last_d = ~last_q & nearly;
            if (last_q) begin
                count_d = 11'd0;
            end else begin
                count_d = count_q + 11'd1;
            end
        end
    end

    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Counts the steps of a data phase and, if there is one, of a check phase, in turn.
module spacelink_tmtc_data_count_phases (
    input wire aclk,
    input wire aresetn,
    // Takes a step.
    input wire step,
    // Whether the next step is the last of its phase.
    output wire ending
);
    // The count at the last step but one of the data phase.
    localparam [10:0] DATA_PENULTIMATE = 11'd1103;

    // The next step is the last but one.
    wire nearly;
    // The steps taken in this phase.
    reg [10:0] count_d;
    wire [10:0] count_q;
    // The next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
    assign nearly = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        count_d = count_q;
        last_d = last_q;
        if (step) begin
            last_d = ~last_q & nearly;
            if (last_q) begin
                count_d = 11'd0;
            end else begin
                count_d = count_q + 11'd1;
            end
        end
    end

    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// The fill of idle frames, eight bits on: s[n] = s[n-1] + s[n-2] + s[n-22] + s[n-32] (CCSDS 132.0-B-3 4.1.4.6). The
// earliest bit is highest.
module spacelink_tmtc_fill_generator (
    // The bits that the network reads.
    input wire [31:0] x,
    // Each bit is the XOR of some of those.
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

// A row of stages, each of which feeds the next. The instances are in the order of the stream.
module spacelink_tmtc_chain (
    input wire aclk,
    input wire aresetn,
    // The stream in.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The stream out.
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

    // Cuts the timing path of `tready` with a register, and catches the beat that is under way when the consumer
    // stalls.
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

    // Appends the Reed-Solomon check symbols to each frame, a bit in each clock (ESA PSS-04-103 section 5).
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

// Cuts the timing path of `tready` with a register, and catches the beat that is under way when the consumer stalls.
module spacelink_tmtc_skid_8bit (
    input wire aclk,
    input wire aresetn,
    // The stream in.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The stream out.
    output reg [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output reg m_axis_tlast
);
    // The beat that the consumer did not take.
    wire [7:0] data_q;
    // Its `tlast`.
    wire last_q;
    // There is no such beat.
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

// Appends the Reed-Solomon check symbols to each frame, a bit in each clock (ESA PSS-04-103 section 5).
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
    // Low after reset, while one round of check symbols empties the remainder unseen.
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

    // Gives every frame the link's fixed length: it pads a short one with zeros and drops the excess of a long one.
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

    // Sends each beat as several, the first symbols first. The source holds the beat meanwhile.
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

    // Divides interleaved Reed-Solomon codewords by the generator, a bit in each clock, with Berlekamp's multiplier
    // (ESA PSS-04-103 appendix B).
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

// Gives every frame the link's fixed length: it pads a short one with zeros and drops the excess of a long one.
//
// If there are check symbols, it sends beats of no meaning in their places after each frame, and once after reset. Its
// output is registered, so the clock enable of a divider is one gate deep.
module spacelink_tmtc_frame_length (
    input wire aclk,
    input wire aresetn,
    // Frames of any length.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // Frames of the right length, each followed by the places of its check symbols.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // Whether this beat is the place of a check symbol.
    output wire checking
);
    // The output register can take a beat.
    wire room;
    // There is a beat for it.
    wire offered;
    // That beat is the input's.
    wire taken;
    // That beat is padding or the place of a check symbol.
    wire generating;
    // Counts the beats of the frame, and then of the check symbols.
    wire phases_step;
    wire phases_checking;
    wire phases_ending;
    // The frame has ended early, and zeros follow.
    wire padding_d;
    wire padding_q;
    // The frame has not ended in time, and its rest is dropped.
    wire dropping_d;
    wire dropping_q;
    // The beat that is offered.
    reg [7:0] data_d;
    wire [7:0] data_q;
    // It is the place of a check symbol.
    reg check_d;
    wire check_q;
    // It ends the codeblock.
    reg last_d;
    wire last_q;
    // There is such a beat.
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

    // Counts the steps of a data phase and, if there is one, of a check phase, in turn.
    spacelink_tmtc_frames_phases u_phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(phases_step),
        .checking(phases_checking),
        .ending(phases_ending)
    );
endmodule

// Counts the steps of a data phase and, if there is one, of a check phase, in turn.
module spacelink_tmtc_frames_phases (
    input wire aclk,
    input wire aresetn,
    // Takes a step.
    input wire step,
    // Whether this is the check phase.
    output wire checking,
    // Whether the next step is the last of its phase.
    output wire ending
);
    // The count at the last step but one of the data phase.
    localparam [10:0] DATA_PENULTIMATE = 11'd1113;
    // The count at the last step but one of the check phase.
    localparam [10:0] CHECK_PENULTIMATE = 11'd158;

    // The next step is the last but one.
    reg nearly;
    // The steps taken in this phase.
    reg [10:0] count_d;
    wire [10:0] count_q;
    // This is the check phase.
    reg check_d;
    wire check_q;
    // The next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign checking = check_q;
    assign ending = last_q;

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
    always @(*) begin
        if (checking) begin
            nearly = (count_q & CHECK_PENULTIMATE) == CHECK_PENULTIMATE;
        end else begin
            nearly = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;
        end
    end

    always @(*) begin
        count_d = count_q;
        check_d = check_q;
        last_d = last_q;
        if (step) begin
            check_d = check_q ^ last_q;
            last_d = ~last_q & nearly;
            if (last_q) begin
                count_d = 11'd0;
            end else begin
                count_d = count_q + 11'd1;
            end
        end
    end

    spacelink_tmtc_register #(.WIDTH(11), .RESET(11'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h1))
        u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Sends each beat as several, the first symbols first. The source holds the beat meanwhile.
module spacelink_tmtc_splitter (
    input wire aclk,
    input wire aresetn,
    // The stream in.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The stream out.
    output wire m_axis_tdata,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // Whether this is the last piece of the input beat.
    output wire ending
);
    // Counts the pieces of a beat.
    wire piece_step;
    wire [2:0] piece_index;

    assign m_axis_tdata = s_axis_tdata[~piece_index];
    assign m_axis_tlast = s_axis_tlast & ending;
    assign s_axis_tready = m_axis_tready & ending;
    assign piece_step = s_axis_tvalid & m_axis_tready;

    // Counts the steps of a data phase and, if there is one, of a check phase, in turn.
    spacelink_tmtc_piece_phases u_piece (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(piece_step),
        .ending(ending),
        .index(piece_index)
    );
endmodule

// Counts the steps of a data phase and, if there is one, of a check phase, in turn.
module spacelink_tmtc_piece_phases (
    input wire aclk,
    input wire aresetn,
    // Takes a step.
    input wire step,
    // Whether the next step is the last of its phase.
    output wire ending,
    // Steps taken in this phase.
    output wire [2:0] index
);
    // The count at the last step but one of the data phase.
    localparam [2:0] DATA_PENULTIMATE = 3'd6;

    // The next step is the last but one.
    wire nearly;
    // All ones, or zeros when the count starts again.
    reg [2:0] kept;
    // The steps taken in this phase.
    reg [2:0] count_d;
    wire [2:0] count_q;
    // The next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;
    assign index = count_q;

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
    assign nearly = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        kept = 3'd7;
        if (last_q) begin
            kept = 3'd0;
        end
    end

    always @(*) begin
        count_d = count_q;
        last_d = last_q;
        if (step) begin
            last_d = ~last_q & nearly;
            // A short counter is faster with a mask than with a synchronous clear.
            count_d = (count_q + 3'd1) & kept;
        end
    end

    spacelink_tmtc_register #(.WIDTH(3), .RESET(3'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Divides interleaved Reed-Solomon codewords by the generator, a bit in each clock, with Berlekamp's multiplier (ESA
// PSS-04-103 appendix B).
//
// Bit k of z * g in the dual basis is the first bit of (z * a^k) * g, where a is the basis's generator. So one register
// that multiplies itself by a, and one XOR for each coefficient, give all the products bit by bit. In the conventional
// basis the same circuit gives the digits of a division by the field polynomial, and a short filter multiplies that out
// again.
//
// The remainder runs one symbol behind. Sending the check symbols leaves it at zero, so it needs no reset.
module spacelink_tmtc_serial_divider (
    input wire aclk,
    input wire aresetn,
    // A bit passes.
    input wire step,
    // With `step`: this is the last bit of a symbol.
    input wire symbol_ends,
    // The bit belongs to a check symbol.
    input wire checking,
    // The frame's bit.
    input wire data,
    // `data`, or a bit of a check symbol while `checking`.
    output reg symbol
);
    // A bit of each coefficient of the next remainder, that of z^0 lowest.
    wire [31:0] remainder;
    // The feedback symbol with this bit.
    wire [7:0] feedback;
    // The bits so far of the next feedback symbol.
    reg [6:0] gathered_d;
    wire [6:0] gathered_q;
    // The feedback symbol, times the basis's generator for each bit that has passed.
    reg [7:0] multiplicand_d;
    wire [7:0] multiplicand_q;
    // Ports of u_times_generator.
    wire [7:0] times_generator_y;
    // Ports of u_products.
    wire [31:0] products_y;
    // The remainder's coefficients but the highest, a bit of each.
    wire [30:0] lower_d;
    wire [30:0] lower_q;
    // Its highest coefficient.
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

    // A symbol times the element whose powers define the basis.
    spacelink_tmtc_basis_multiplier u_times_generator (
        .x(multiplicand_q),
        .y(times_generator_y)
    );

    // The first bit of a symbol's product with each of the generator's coefficients, that of z^0 lowest.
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

// A symbol times the element whose powers define the basis.
//
// The field is GF(256), in which a is a root of x^8 + x^7 + x^2 + x + 1. Symbols are in the dual basis. The generator
// is the product of (z - a^(11 j)) for j from 112 to 143 (ESA PSS-04-103 5.2).
module spacelink_tmtc_basis_multiplier (
    // The bits that the network reads.
    input wire [7:0] x,
    // Each bit is the XOR of some of those.
    output wire [7:0] y
);
    assign y = {x[6:0], ^{x[7:6], x[4], x[0]}};
endmodule

// The first bit of a symbol's product with each of the generator's coefficients, that of z^0 lowest.
//
// The field is GF(256), in which a is a root of x^8 + x^7 + x^2 + x + 1. Symbols are in the dual basis. The generator
// is the product of (z - a^(11 j)) for j from 112 to 143 (ESA PSS-04-103 5.2).
module spacelink_tmtc_product_bits (
    // The bits that the network reads.
    input wire [7:0] x,
    // Each bit is the XOR of some of those.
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
    // Takes `d` in, and moves every word on.
    input wire shift,
    // The newest word.
    input wire [30:0] d,
    // The oldest word.
    output wire [30:0] q
);
    // The word on its way into the shift register.
    wire [30:0] early;
    // The place in the ring that is read and then written.
    wire [5:0] address;
    // The words of a wide delay.
    wire [30:0] ring_read_data;
    // Goes round the ring.
    wire slot_ending;
    wire [5:0] slot_index;

    // a & (a | b) is just a, and is here on purpose. Without it Yosys moves the address register into the read port,
    // and then builds a RAM with two ports. Later passes remove it.
    assign address = {slot_index[5:1], slot_index[0] & (slot_index[0] | slot_ending)};

    // The same again, or Yosys takes the last stage into the read port, and then uses a slow block RAM.
    assign early = ring_read_data & (ring_read_data | d);

    spacelink_tmtc_delay_line #(.WIDTH(31), .DEPTH(1)) u_line (
        .aclk(aclk),
        .shift(shift),
        .d(early),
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

    // Counts the steps of a data phase and, if there is one, of a check phase, in turn.
    spacelink_tmtc_slot_phases u_slot (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(shift),
        .ending(slot_ending),
        .index(slot_index)
    );
endmodule

// Counts the steps of a data phase and, if there is one, of a check phase, in turn.
module spacelink_tmtc_slot_phases (
    input wire aclk,
    input wire aresetn,
    // Takes a step.
    input wire step,
    // Whether the next step is the last of its phase.
    output wire ending,
    // Steps taken in this phase.
    output wire [5:0] index
);
    // The count at the last step but one of the data phase.
    localparam [5:0] DATA_PENULTIMATE = 6'd37;

    // The next step is the last but one.
    wire nearly;
    // The steps taken in this phase.
    reg [5:0] count_d;
    wire [5:0] count_q;
    // The next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;
    assign index = count_q;

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
    assign nearly = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        count_d = count_q;
        last_d = last_q;
        if (step) begin
            last_d = ~last_q & nearly;
            if (last_q) begin
                count_d = 6'd0;
            end else begin
                count_d = count_q + 6'd1;
            end
        end
    end

    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Delays a word by a fixed number of shifts.
module spacelink_tmtc_highest_delay (
    input wire aclk,
    // Takes `d` in, and moves every word on.
    input wire shift,
    // The newest word.
    input wire d,
    // The oldest word.
    output wire q
);
    spacelink_tmtc_delay_line #(.WIDTH(1), .DEPTH(32)) u_line (
        .aclk(aclk),
        .shift(shift),
        .d(d),
        .q(q)
    );
endmodule

// Sends a symbol in each period of the symbol clock: randomizer, marker, NRZ-M, convolutional code and split-phase, in
// that order (ESA PSS-04-103 3.2, CCSDS 401.0-B).
//
// The settings are taken as a marker's first bit goes out. The convolutional code's register and its puncturing run on
// while it is off.
module spacelink_tmtc_modulator (
    input wire aclk,
    input wire aresetn,
    // The bits of the codeblocks. One must be ready in every second clock.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The register DIVIDER.
    input wire [23:0] wanted_divider,
    // The register CODING.
    input wire [3:0] wanted_coding,
    // Takes those two now.
    input wire apply,
    // The next frame is one that the time strobe marks.
    input wire is_timed,
    // The symbol clock.
    output wire clock_pin,
    // The symbol.
    output wire data_pin,
    // High in the first clock of such a frame.
    output wire strobe_pin,
    // A frame begins, with the settings that were wanted.
    output wire frame_begins
);
    // The connection vector of the first symbol of the K=7 code. The highest bit taps the newest level.
    localparam [7:0] FIRST_TAPS = 8'hF2;
    // That of the second.
    localparam [7:0] SECOND_TAPS = 8'hB6;
    // Which of the two are inverted.
    localparam [1:0] INVERSION = 2'h1;
    // Which are sent: two bits for each bit of the period, the first lowest.
    localparam [1:0] PUNCTURING = 2'h3;
    // Bit numbers, from the least significant.
    localparam CODING_CONV = 0;
    localparam CODING_RANDOMIZER = 1;
    localparam CODING_NRZ_M = 2;
    localparam CODING_SPLIT_PHASE = 3;

    // The next symbol is a new bit's first.
    wire bit_is_over;
    // That bit is taken.
    wire takes;
    // Its level, above those before it.
    wire [7:0] window;
    // Its first symbol of the convolutional code, above its second.
    wire [1:0] pair;
    // Which of the two are sent.
    wire [1:0] sent;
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
    // The divider of this frame.
    reg [23:0] divider_d;
    wire [23:0] divider_q;
    // Its steps.
    reg [3:0] coding_d;
    wire [3:0] coding_q;
    // The next bit of the CADUs.
    reg next_bit_d;
    wire next_bit_q;
    // It ends a CADU.
    reg next_is_last_d;
    wire next_is_last_q;
    // There is such a bit.
    reg has_next_d;
    wire has_next_q;
    // There has been one since reset.
    wire running_d;
    wire running_q;
    // The next symbol is due.
    wire tick_q;
    // The first has gone out.
    reg begun_d;
    wire begun_q;
    // The bit that is being sent ends a CADU.
    reg was_last_d;
    wire was_last_q;
    // The levels of the last seven bits, the newest highest.
    reg [6:0] levels_d;
    wire [6:0] levels_q;
    // Counts the bits of the puncturing period.
    wire phase_index;
    // The symbol on the pin.
    reg symbol_d;
    wire symbol_q;
    // Its inverse is still to be sent.
    reg first_half_d;
    wire first_half_q;
    // The bit has a second symbol that is still to be sent.
    reg has_second_d;
    wire has_second_q;
    // That symbol.
    reg second_d;
    wire second_q;
    // The clock on the pin.
    wire clock_d;
    wire clock_q;
    // The strobe on the pin.
    wire strobe_d;
    wire strobe_q;

    always @(*) begin
        marker_s_axis_tdata = s_axis_tdata;
        if (coding_q[CODING_RANDOMIZER]) begin
            marker_s_axis_tdata = randomizer_m_axis_tdata;
        end
    end

    assign bit_is_over = ~first_half_q & ~has_second_q;
    assign takes = tick_q & bit_is_over;
    assign marker_m_axis_tready = ~has_next_q;

    always @(*) begin
        next_bit_d = next_bit_q;
        next_is_last_d = next_is_last_q;
        if (has_next_q) begin
            has_next_d = ~takes;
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
    assign sent = PUNCTURING >> {phase_index, 1'b0};

    always @(*) begin
        begun_d = begun_q;
        was_last_d = was_last_q;
        levels_d = levels_q;
        symbol_d = symbol_q;
        first_half_d = first_half_q;
        has_second_d = has_second_q;
        second_d = second_q;
        if (tick_q) begin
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
                has_second_d = coding_q[CODING_CONV] & (&sent);
                if (~coding_q[CODING_CONV]) begin
                    symbol_d = window[7];
                end else if (sent[1]) begin
                    symbol_d = pair[1];
                end else begin
                    symbol_d = pair[0];
                end
            end
        end
    end

    assign frame_begins = takes & was_last_q;
    assign strobe_d = frame_begins & is_timed;
    assign clock_d = symbol_clock_is_high & begun_q;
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
        u_tick (.aclk(aclk), .aresetn(aresetn), .d(symbol_clock_period_ends), .q(tick_q));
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
        u_strobe (.aclk(aclk), .aresetn(aresetn), .d(strobe_d), .q(strobe_q));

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

    // Divides the clock by a number that may change at the start of a period. The low half comes first, and the high
    // half has the odd clock.
    spacelink_tmtc_symbol_clock u_symbol_clock (
        .aclk(aclk),
        .aresetn(aresetn),
        .runs(running_q),
        .divider(divider_q),
        .restart(apply),
        .is_high(symbol_clock_is_high),
        .period_ends(symbol_clock_period_ends)
    );

    // Counts the steps of a data phase and, if there is one, of a check phase, in turn.
    spacelink_tmtc_modulator_phases u_phase (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(takes),
        .index(phase_index)
    );
endmodule

// Adds the pseudo-random sequence of h(x) = x^8 + x^7 + x^5 + x^3 + 1 (ESA PSS-04-103 6.2).
//
// It is a bit-serial circuit, unrolled to take a whole beat in each clock. The first bit is the highest.
module spacelink_tmtc_randomizer (
    input wire aclk,
    input wire aresetn,
    // The stream in.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The stream out.
    output wire m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // The shift register at the start. Bit i is the sequence's bit i.
    localparam [7:0] START = 8'hFF;

    // The shift register above the input beat.
    wire [8:0] known;
    // A beat passes.
    wire step;
    // The shift register, with its earliest bit lowest.
    reg [7:0] memory_d;
    wire [7:0] memory_q;
    // Ports of u_to_memory.
    wire [7:0] to_memory_y;

    assign m_axis_tvalid = s_axis_tvalid;
    assign m_axis_tlast = s_axis_tlast;
    assign s_axis_tready = m_axis_tready;
    assign step = s_axis_tvalid & m_axis_tready;
    assign known = {memory_q, s_axis_tdata};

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

    // Gives the output beat from the shift register, which is above the input beat.
    spacelink_tmtc_randomizer_output u_to_output (
        .x(known),
        .y(m_axis_tdata)
    );

    // Gives the next state from the shift register, which is above the input beat.
    spacelink_tmtc_randomizer_feedback u_to_memory (
        .x(known),
        .y(to_memory_y)
    );
endmodule

// Gives the output beat from the shift register, which is above the input beat.
//
// Its stage: Adds the pseudo-random sequence of h(x) = x^8 + x^7 + x^5 + x^3 + 1 (ESA PSS-04-103 6.2).
module spacelink_tmtc_randomizer_output (
    // The bits that the network reads.
    input wire [8:0] x,
    // Each bit is the XOR of some of those.
    output wire y
);
    assign y = ^x[1:0];

    // Bits that nothing needs. The name tells a linter so.
    wire unused = &{x[8:2]};
endmodule

// Gives the next state from the shift register, which is above the input beat.
//
// Its stage: Adds the pseudo-random sequence of h(x) = x^8 + x^7 + x^5 + x^3 + 1 (ESA PSS-04-103 6.2).
module spacelink_tmtc_randomizer_feedback (
    // The bits that the network reads.
    input wire [8:0] x,
    // Each bit is the XOR of some of those.
    output wire [7:0] y
);
    assign y = {^{x[8], x[6], x[4], x[1]}, x[8:2]};

    // Bits that nothing needs. The name tells a linter so.
    wire unused = &{x[0]};
endmodule

// Attaches the sync marker to each codeblock, which makes a CADU (ESA PSS-04-103 5.3.3).
//
// Sends a prefix when a packet is waiting, then the packet, then a suffix if there is one.
module spacelink_tmtc_sync_marker (
    input wire aclk,
    input wire aresetn,
    // The stream in.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The stream out.
    output reg m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output reg m_axis_tlast
);
    // The prefix, with its first bit highest.
    localparam [31:0] MARKER = 32'h1ACFFC1D;
    // The last beat of the prefix.
    localparam [4:0] PREFIX_LAST = 5'd31;

    // This is the last beat of the prefix, or of the suffix.
    wire fixed_ends;
    // The sequence from that beat on, which is highest.
    wire [31:0] unsent;
    // The next beat of prefix and suffix, which are numbered as one sequence.
    reg [4:0] index_d;
    wire [4:0] index_q;
    // The packet itself is going through.
    reg passing_d;
    wire passing_q;

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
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

    // Bits that nothing needs. The name tells a linter so.
    wire unused = &{unsent[30:0]};

    spacelink_tmtc_register #(.WIDTH(5), .RESET(5'h0))
        u_index (.aclk(aclk), .aresetn(aresetn), .d(index_d), .q(index_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_passing (.aclk(aclk), .aresetn(aresetn), .d(passing_d), .q(passing_q));
endmodule

// Divides the clock by a number that may change at the start of a period. The low half comes first, and the high half
// has the odd clock.
module spacelink_tmtc_symbol_clock (
    input wire aclk,
    input wire aresetn,
    // It stands still until this is high.
    input wire runs,
    // The clocks of a period. 0 and 1 act as 2 and 3.
    input wire [23:0] divider,
    // Starts this half again. It is for a divider that changes at any other time.
    input wire restart,
    // This is the high half.
    output wire is_high,
    // This clock is a period's last.
    output wire period_ends
);
    // This clock counts.
    wire counts;
    // It is the last of its half.
    wire half_ends;
    // The clocks of this half so far, this one included.
    reg [22:0] count_d;
    wire [22:0] count_q;
    // This is the high half.
    wire high_d;
    wire high_q;
    // This is its odd clock.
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

// Counts the steps of a data phase and, if there is one, of a check phase, in turn.
module spacelink_tmtc_modulator_phases (
    input wire aclk,
    input wire aresetn,
    // Takes a step.
    input wire step,
    // Steps taken in this phase.
    output wire index
);
    // All ones, or zeros when the count starts again.
    reg kept;
    // The steps taken in this phase.
    reg count_d;
    wire count_q;
    // The next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign index = count_q;

    always @(*) begin
        kept = 1'b1;
        if (last_q) begin
            kept = 1'b0;
        end
    end

    always @(*) begin
        count_d = count_q;
        last_d = last_q;
        if (step) begin
            last_d = last_q | ~last_q;
            // A short counter is faster with a mask than with a synchronous clear.
            count_d = (count_q + 1'b1) & kept;
        end
    end

    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h1)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// The registers. One write and one read are under way at a time, and nothing else in the core waits for either.
//
// An address with no register reads as zero and ignores writes. Every response is OKAY.
module spacelink_tmtc_registers (
    input wire aclk,
    input wire aresetn,
    // AXI4-Lite, for the registers. With these inputs tied to 0, the core works as its profile says.
    input wire [8:0] s_axil_awaddr,
    input wire s_axil_awvalid,
    output wire s_axil_awready,
    input wire [31:0] s_axil_wdata,
    input wire [3:0] s_axil_wstrb,
    input wire s_axil_wvalid,
    output wire s_axil_wready,
    output wire s_axil_bvalid,
    input wire s_axil_bready,
    input wire [8:0] s_axil_araddr,
    input wire s_axil_arvalid,
    output wire s_axil_arready,
    output wire [31:0] s_axil_rdata,
    output wire s_axil_rvalid,
    input wire s_axil_rready,
    // The register RECEIVERS.
    input wire [31:0] receiver_state,
    // The CLCWs.
    input wire [31:0] clcw,
    // The decoder has decided on a frame.
    input wire frame_done,
    // What it has decided.
    input wire [3:0] verdict,
    // The frame's virtual channel field.
    input wire [5:0] frame_vcid,
    // A bit for each counter of events.
    input wire [15:0] events,
    // A bit for each of the receivers' counters of good and bad frames.
    input wire [3:0] receiver_events,
    // A bit for each cause of an interrupt.
    input wire [7:0] causes,
    // The register DIVIDER.
    output wire [23:0] wanted_divider,
    // The register CODING.
    output wire [3:0] wanted_coding,
    // Those two are to be taken now.
    output wire apply,
    // The bits of a frame's count that are zero if the time strobe marks it.
    output wire [7:0] time_mask,
    // The register RECEIVER_ENABLE.
    output wire [1:0] enabled,
    // The register CLCW_STATUS.
    output wire [2:0] status_field,
    // The interrupt.
    output wire irq
);
    localparam [6:0] DIVIDER = 7'd1;
    localparam [6:0] CODING = 7'd2;
    localparam [6:0] COMMAND = 7'd3;
    localparam [6:0] TIME_PERIOD = 7'd4;
    localparam [6:0] RECEIVER_ENABLE = 7'd5;
    localparam [6:0] CLCW_STATUS = 7'd7;
    localparam [6:0] IRQ_PENDING = 7'd9;
    localparam [6:0] IRQ_ENABLE = 7'd10;
    localparam [6:0] IDENTITY = 7'd0;
    localparam [6:0] RECEIVERS = 7'd6;
    localparam [6:0] LAST_FRAME = 7'd8;
    // "SL", and the version of the register map.
    localparam [31:0] IDENTITY_VALUE = 32'h534C0001;
    // Bit numbers, from the least significant.
    localparam COMMAND_APPLY = 0;
    localparam IS_COUNTER = 6;
    localparam IS_CLCW = 8;

    // The word that is written.
    wire [6:0] write_word;
    // Its lowest octet is.
    wire writes_low;
    // The word that is read.
    wire [6:0] read_word;
    // Ports of u_counters.
    wire counters_read;
    wire [5:0] counters_read_number;
    wire [31:0] counters_read_value;
    // A write's address and data are taken.
    wire writing_d;
    wire writing_q;
    // Its response is offered.
    wire written_d;
    wire written_q;
    // A read's address is taken.
    wire reading_d;
    wire reading_q;
    // Its data is offered.
    wire answering_d;
    wire answering_q;
    // That data.
    reg [31:0] answer_d;
    wire [31:0] answer_q;
    // An octet of DIVIDER.
    reg [7:0] divider_0_d;
    wire [7:0] divider_0_q;
    reg [7:0] divider_1_d;
    wire [7:0] divider_1_q;
    reg [7:0] divider_2_d;
    wire [7:0] divider_2_q;
    // CODING.
    reg [3:0] coding_d;
    wire [3:0] coding_q;
    // COMMAND has just been written with this bit.
    reg applying_d;
    wire applying_q;
    // TIME_PERIOD.
    reg [3:0] time_period_d;
    wire [3:0] time_period_q;
    // RECEIVER_ENABLE.
    reg [1:0] receiver_enable_d;
    wire [1:0] receiver_enable_q;
    // CLCW_STATUS.
    reg [2:0] report_field_d;
    wire [2:0] report_field_q;
    // The decoder has decided on a frame since reset.
    reg has_frame_d;
    wire has_frame_q;
    // The verdict on the last.
    reg [3:0] last_verdict_d;
    wire [3:0] last_verdict_q;
    // Its virtual channel field.
    reg [5:0] last_vcid_d;
    wire [5:0] last_vcid_q;
    // IRQ_PENDING.
    reg [7:0] irq_pending_d;
    wire [7:0] irq_pending_q;
    // IRQ_ENABLE.
    reg [7:0] irq_enable_d;
    wire [7:0] irq_enable_q;
    // The interrupt.
    wire interrupt_d;
    wire interrupt_q;

    assign writing_d = s_axil_awvalid & s_axil_wvalid & ~writing_q & ~written_q;
    assign written_d = writing_q | (written_q & ~s_axil_bready);
    assign s_axil_awready = writing_q;
    assign s_axil_wready = writing_q;
    assign s_axil_bvalid = written_q;
    assign write_word = s_axil_awaddr[8:2];
    assign writes_low = writing_q & s_axil_wstrb[0];

    always @(*) begin
        divider_0_d = divider_0_q;
        if (writing_q & s_axil_wstrb[0] & (write_word == DIVIDER)) begin
            divider_0_d = s_axil_wdata[7:0];
        end
    end

    always @(*) begin
        divider_1_d = divider_1_q;
        if (writing_q & s_axil_wstrb[1] & (write_word == DIVIDER)) begin
            divider_1_d = s_axil_wdata[15:8];
        end
    end

    always @(*) begin
        divider_2_d = divider_2_q;
        if (writing_q & s_axil_wstrb[2] & (write_word == DIVIDER)) begin
            divider_2_d = s_axil_wdata[23:16];
        end
    end

    assign wanted_divider = {divider_2_q, divider_1_q, divider_0_q};

    always @(*) begin
        coding_d = coding_q;
        time_period_d = time_period_q;
        receiver_enable_d = receiver_enable_q;
        report_field_d = report_field_q;
        irq_enable_d = irq_enable_q;
        applying_d = 1'b0;
        irq_pending_d = irq_pending_q | causes;
        if (writes_low) begin
            if (write_word == CODING) begin
                coding_d = s_axil_wdata[3:0];
            end else if (write_word == COMMAND) begin
                applying_d = s_axil_wdata[COMMAND_APPLY];
            end else if (write_word == TIME_PERIOD) begin
                time_period_d = s_axil_wdata[3:0];
            end else if (write_word == RECEIVER_ENABLE) begin
                receiver_enable_d = s_axil_wdata[1:0];
            end else if (write_word == CLCW_STATUS) begin
                report_field_d = s_axil_wdata[2:0];
            end else if (write_word == IRQ_PENDING) begin
                // A cause that comes in the clock of the write is not lost.
                irq_pending_d = (irq_pending_q & ~s_axil_wdata[7:0]) | causes;
            end else if (write_word == IRQ_ENABLE) begin
                irq_enable_d = s_axil_wdata[7:0];
            end
        end
    end

    assign wanted_coding = coding_q;
    assign apply = applying_q;
    assign time_mask = ~(8'd255 << time_period_q);
    assign enabled = receiver_enable_q;
    assign status_field = report_field_q;
    assign interrupt_d = |(irq_pending_q & irq_enable_q);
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

    assign reading_d = s_axil_arvalid & ~reading_q & ~answering_q;
    assign answering_d = reading_q | (answering_q & ~s_axil_rready);
    assign s_axil_arready = reading_q;
    assign s_axil_rvalid = answering_q;
    assign s_axil_rdata = answer_q;
    assign read_word = s_axil_araddr[8:2];
    assign counters_read = reading_q & (|s_axil_araddr[IS_COUNTER +: 2]);
    assign counters_read_number = read_word[5:0];

    always @(*) begin
        answer_d = answer_q;
        if (reading_q) begin
            answer_d = 32'd0;
            if (s_axil_araddr[IS_CLCW]) begin
                if (read_word[5:0] == 6'd0) begin
                    answer_d = clcw;
                end
            end else if (|s_axil_araddr[IS_COUNTER +: 2]) begin
                answer_d = counters_read_value;
            end else if (read_word == IDENTITY) begin
                answer_d = IDENTITY_VALUE;
            end else if (read_word == DIVIDER) begin
                answer_d = {8'd0, wanted_divider};
            end else if (read_word == CODING) begin
                answer_d = {28'd0, coding_q};
            end else if (read_word == TIME_PERIOD) begin
                answer_d = {28'd0, time_period_q};
            end else if (read_word == RECEIVER_ENABLE) begin
                answer_d = {30'd0, receiver_enable_q};
            end else if (read_word == RECEIVERS) begin
                answer_d = receiver_state;
            end else if (read_word == CLCW_STATUS) begin
                answer_d = {29'd0, report_field_q};
            end else if (read_word == LAST_FRAME) begin
                answer_d = {has_frame_q, 17'd0, last_vcid_q, 4'd0, last_verdict_q};
            end else if (read_word == IRQ_PENDING) begin
                answer_d = {24'd0, irq_pending_q};
            end else if (read_word == IRQ_ENABLE) begin
                answer_d = {24'd0, irq_enable_q};
            end
        end
    end

    // Bits that nothing needs. The name tells a linter so.
    wire unused = &{s_axil_awaddr[1:0], s_axil_wdata[31:24], s_axil_wstrb[3], s_axil_araddr[1:0]};

    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_writing (.aclk(aclk), .aresetn(aresetn), .d(writing_d), .q(writing_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_written (.aclk(aclk), .aresetn(aresetn), .d(written_d), .q(written_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_reading (.aclk(aclk), .aresetn(aresetn), .d(reading_d), .q(reading_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_answering (.aclk(aclk), .aresetn(aresetn), .d(answering_d), .q(answering_q));
    spacelink_tmtc_register #(.WIDTH(32), .RESET(32'h0))
        u_answer (.aclk(aclk), .aresetn(aresetn), .d(answer_d), .q(answer_q));
    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'hA))
        u_divider_0 (.aclk(aclk), .aresetn(aresetn), .d(divider_0_d), .q(divider_0_q));
    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_divider_1 (.aclk(aclk), .aresetn(aresetn), .d(divider_1_d), .q(divider_1_q));
    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_divider_2 (.aclk(aclk), .aresetn(aresetn), .d(divider_2_d), .q(divider_2_q));
    spacelink_tmtc_register #(.WIDTH(4), .RESET(4'h3))
        u_coding (.aclk(aclk), .aresetn(aresetn), .d(coding_d), .q(coding_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_applying (.aclk(aclk), .aresetn(aresetn), .d(applying_d), .q(applying_q));
    spacelink_tmtc_register #(.WIDTH(4), .RESET(4'h0))
        u_time_period (.aclk(aclk), .aresetn(aresetn), .d(time_period_d), .q(time_period_q));
    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h3))
        u_receiver_enable (.aclk(aclk), .aresetn(aresetn), .d(receiver_enable_d), .q(receiver_enable_q));
    spacelink_tmtc_register #(.WIDTH(3), .RESET(3'h0))
        u_report_field (.aclk(aclk), .aresetn(aresetn), .d(report_field_d), .q(report_field_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_has_frame (.aclk(aclk), .aresetn(aresetn), .d(has_frame_d), .q(has_frame_q));
    spacelink_tmtc_register #(.WIDTH(4), .RESET(4'h0))
        u_last_verdict (.aclk(aclk), .aresetn(aresetn), .d(last_verdict_d), .q(last_verdict_q));
    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
        u_last_vcid (.aclk(aclk), .aresetn(aresetn), .d(last_vcid_d), .q(last_vcid_q));
    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_irq_pending (.aclk(aclk), .aresetn(aresetn), .d(irq_pending_d), .q(irq_pending_q));
    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_irq_enable (.aclk(aclk), .aresetn(aresetn), .d(irq_enable_d), .q(irq_enable_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_interrupt (.aclk(aclk), .aresetn(aresetn), .d(interrupt_d), .q(interrupt_q));

    // Counters of 32 bits in a memory of 64 words, each at the number of its register. A scan visits one counter in
    // each clock, and adds one to it if its event has come since the previous visit.
    spacelink_tmtc_counters u_counters (
        .aclk(aclk),
        .aresetn(aresetn),
        .events(events),
        .receiver_events(receiver_events),
        .frame_done(frame_done),
        .last_verdict(last_verdict_q),
        .read(counters_read),
        .read_number(counters_read_number),
        .read_value(counters_read_value)
    );
endmodule

// Counters of 32 bits in a memory of 64 words, each at the number of its register. A scan visits one counter in each
// clock, and adds one to it if its event has come since the previous visit.
//
// A round of the scan has 32 slots, and takes at most 48 clocks with reads from the bus in between. The first 16 slots
// visit the counters of events. The other 16 visit the verdicts' counters in one round and the receivers' in the next,
// except that a verdict which waits to be counted always gets its slot.
//
// The scan writes every counter again and again, so a triplicated memory heals.
module spacelink_tmtc_counters (
    input wire aclk,
    input wire aresetn,
    // A bit for each of the sixteen counters of events, high for a clock when its event comes.
    input wire [15:0] events,
    // A bit for each of the receivers' counters, high for a clock when its event comes.
    input wire [3:0] receiver_events,
    // High for one clock when the decoder has decided on a frame.
    input wire frame_done,
    // The latest frame's verdict, valid from the clock after `frame_done`.
    input wire [3:0] last_verdict,
    // The bus reads a counter, and the scan waits.
    input wire read,
    // The number of the register that the bus reads.
    input wire [5:0] read_number,
    // The value of the counter that the bus reads.
    output reg [31:0] read_value
);
    // The number of the counter that the scan visits.
    wire [5:0] visited;
    // A one for the counter that the scan visits, by its number.
    reg [63:0] served;
    // The counters: the receivers' from word 16, the events' from word 32, and the verdicts' from word 48.
    wire [31:0] memory_write_data;
    reg [5:0] memory_read_address;
    wire [31:0] memory_read_data;
    // The slot of the scan in its five lower bits, and above them whether the round is the receivers'.
    reg [5:0] scan_d;
    wire [5:0] scan_q;
    // The first two rounds after reset are over, which have cleared the memory.
    wire cleared_d;
    wire cleared_q;
    // A bit for each event that has not been counted yet.
    wire [15:0] pending_d;
    wire [15:0] pending_q;
    // A bit for each event of a receiver that has not been counted yet.
    wire [3:0] receiver_pending_d;
    wire [3:0] receiver_pending_q;
    // The latest verdict has not been counted yet.
    wire verdict_pending_d;
    wire verdict_pending_q;
    // The current slot is that of a verdict which waits to be counted.
    reg verdict_slot_d;
    wire verdict_slot_q;
    // A counter was visited in the previous clock.
    wire writing_d;
    wire writing_q;
    // The number of the counter that was visited.
    wire [5:0] number_q;
    // The value of the counter that was visited.
    wire [31:0] value_q;
    // One if the event of the counter that was visited had come.
    reg adds_d;
    wire adds_q;

    assign visited = {~(&scan_q[5:4]) | verdict_slot_q, scan_q[4:0]};

    always @(*) begin
        scan_d = scan_q;
        verdict_slot_d = verdict_slot_q;
        memory_read_address = visited;
        served = 64'd0;
        if (read) begin
            memory_read_address = read_number;
        end else begin
            scan_d = scan_q + 6'd1;
            served = 64'd1 << visited;
            verdict_slot_d = verdict_pending_q & (scan_d[4:0] == {1'b1, last_verdict});
        end
    end

    always @(*) begin
        read_value = 32'd0;
        if (cleared_q) begin
            read_value = memory_read_data;
        end
    end

    assign cleared_d = cleared_q | ((&scan_q) & ~read);
    assign pending_d = events | (pending_q & ~served[47:32]);
    assign receiver_pending_d = receiver_events | (receiver_pending_q & ~served[19:16]);
    assign verdict_pending_d = frame_done | (verdict_pending_q & ~(verdict_slot_q & ~read));
    assign writing_d = ~read;

    wire [3:0] adds_whole = receiver_pending_q >> scan_q[3:0];
    always @(*) begin
        if (~scan_q[4]) begin
            adds_d = pending_q[scan_q[3:0]];
        end else begin
            adds_d = verdict_slot_q | (scan_q[5] & adds_whole[0]);
        end
    end

    assign memory_write_data = value_q + {31'd0, adds_q};

    // Bits that nothing needs. The name tells a linter so.
    wire unused = &{served[15:0], served[31:20], served[63:48], adds_whole[3:1]};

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
        u_number (.aclk(aclk), .aresetn(aresetn), .d(visited), .q(number_q));
    spacelink_tmtc_register #(.WIDTH(32), .RESET(32'h0))
        u_value (.aclk(aclk), .aresetn(aresetn), .d(read_value), .q(value_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_adds (.aclk(aclk), .aresetn(aresetn), .d(adds_d), .q(adds_q));

    spacelink_tmtc_lut_ram #(.WIDTH(32), .ADDRESS(6)) u_memory (
        .aclk(aclk),
        .write(writing_q),
        .write_address(number_q),
        .write_data(memory_write_data),
        .read_address(memory_read_address),
        .read_data(memory_read_data)
    );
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
    // Encoding a state anew would remove the paths that lead out of unused states.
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

// Two flip-flops in a row for each asynchronous input, with a synchronous reset. The first may go
// metastable, and only the second reads it.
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

// A small memory, for LUTs. read_data follows read_address within the clock.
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

// A memory whose read_data changes in the clock after read.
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
    // No core uses a word that it reads in the clock in which it writes it.
    (* no_rw_check *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
    reg [WIDTH-1:0] state_out;

    always @(posedge aclk) if (write) state[write_address] <= write_data;
    always @(posedge aclk) if (read) state_out <= state[read_address];
    assign read_data = state_out;
endmodule

`default_nettype wire
/* verilator lint_on DECLFILENAME */
