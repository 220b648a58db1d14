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
//   --rs off
//   --interleave 5
//   --frame-length 40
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
// Of all that software writes, only the enables reach the uplink, and those only rank the receivers.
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

    // The CLCWs, with the status field and the bit lock of all the receivers.
    wire [31:0] reports;
    // The decoder is inside a CLTU.
    wire is_decoding;
    // `tmr_error` has risen.
    wire is_upset;
    // Ports of u_receivers.
    wire receivers_channel_active;
    wire receivers_symbol_valid;
    wire receivers_symbol;
    wire [1:0] receivers_locked;
    wire [1:0] receivers_carriers;
    wire [1:0] receivers_holder;
    wire [1:0] receivers_suspects;
    wire receivers_times_out;
    // Ports of u_decoder.
    wire decoder_rf_available;
    wire [31:0] decoder_clcw;
    wire decoder_frame_done;
    wire [3:0] decoder_verdict;
    wire [5:0] decoder_frame_vcid;
    wire decoder_overwritten;
    wire decoder_overrun;
    wire [1:0] decoder_state;
    wire decoder_corrected;
    wire decoder_cltu_end;
    wire [2:0] decoder_end_reason;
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

    assign is_decoding = decoder_state[1];
    assign decoder_rf_available = |receivers_carriers;
    assign reports = {decoder_clcw[31:15] | {3'd0, registers_status_field, 11'd0}, ~(|receivers_locked),
        decoder_clcw[13:0]};
    assign disagreed_d = {disagreed_q[0], 1'b0};
    assign is_upset = disagreed_q == 2'd1;
    assign registers_receiver_state = {is_decoding, 5'd0, receivers_holder, 6'd0, receivers_suspects, 6'd0,
        receivers_carriers, 6'd0, receivers_locked};

    // A bit for each counter, the first lowest.
    assign registers_events = {
        4'd0,  // [15:12]
        is_upset,  // [11]
        framer_packet_error,  // [10]
        framer_frame_sent & framer_carries_packets,  // [9]
        framer_frame_sent,  // [8]
        decoder_overwritten,  // [7]
        receivers_times_out,  // [6]
        decoder_corrected,  // [5]
        decoder_cltu_end & (decoder_end_reason == END_OVERRUN),  // [4]
        decoder_cltu_end & (decoder_end_reason == END_TOO_LONG),  // [3]
        decoder_cltu_end & (decoder_end_reason == END_INACTIVE),  // [2]
        decoder_cltu_end & (decoder_end_reason == END_REJECTED),  // [1]
        decoder_cltu_end  // [0]
    };

    // A bit for each cause of an interrupt, the first lowest.
    assign registers_causes = {
        1'b0,  // [7]
        time_strobe,  // [6]
        modulator_frame_begins,  // [5]
        is_upset,  // [4]
        framer_packet_error,  // [3]
        decoder_overwritten | decoder_overrun,  // [2]
        decoder_frame_done & (decoder_verdict > VERDICT_EXECUTED),  // [1]
        decoder_frame_done & (decoder_verdict == VERDICT_FDU)  // [0]
    };
    assign m_axis_tid = CHANNEL_0;
    assign m_axis_tdest = 6'd0;
    assign s_axil_bresp = 2'd0;
    assign s_axil_rresp = 2'd0;

    // Bits that nothing needs. The name tells a linter so.
    wire unused = &{decoder_clcw[14], decoder_state[0]};

    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h0))
        u_disagreed (.aclk(aclk), .aresetn(aresetn), .d(disagreed_d), .q(disagreed_q));

    // Searches every receiver at once, and passes the symbols of one to the decoder.
    spacelink_tmtc_receiver_switch u_receivers (
        .aclk(aclk),
        .aresetn(aresetn),
        .clock_pins(tc_clk),
        .data_pins(tc_data),
        .lock_pins(tc_active),
        .carrier_pins(rf_available),
        .enabled(registers_enabled),
        .is_decoding(is_decoding),
        .frame_done(decoder_frame_done),
        .verdict(decoder_verdict),
        .channel_active(receivers_channel_active),
        .symbol_valid(receivers_symbol_valid),
        .symbol(receivers_symbol),
        .locked(receivers_locked),
        .carriers(receivers_carriers),
        .holder(receivers_holder),
        .suspects(receivers_suspects),
        .times_out(receivers_times_out)
    );

    // The receiver turns symbols into the data of CLTUs. The checker reads the frames in that, while the buffer stores
    // them. When a frame has passed the checker, FARM-1 and any segment check decide whether the buffer keeps it
    // (ECSS-E-50-04 6.1.2).
    spacelink_tmtc_tc_decoder u_decoder (
        .aclk(aclk),
        .aresetn(aresetn),
        .channel_active(receivers_channel_active),
        .rf_available(decoder_rf_available),
        .s_axis_tdata(receivers_symbol),
        .s_axis_tvalid(receivers_symbol_valid),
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
        .overrun(decoder_overrun),
        .state(decoder_state),
        .corrected(decoder_corrected),
        .cltu_end(decoder_cltu_end),
        .end_reason(decoder_end_reason)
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

// Searches every receiver at once, and passes the symbols of one to the decoder.
//
// The decoder stays with a receiver between CLTUs. When it is given anew, it sees the channel lost for a clock, and
// then that one's start sequence from its ring, a symbol in each clock until it has caught up.
module spacelink_tmtc_receiver_switch (
    input wire aclk,
    input wire aresetn,
    // Each receiver's clock.
    input wire [1:0] clock_pins,
    // Its data.
    input wire [1:0] data_pins,
    // It has bit lock.
    input wire [1:0] lock_pins,
    // It has a carrier.
    input wire [1:0] carrier_pins,
    // The receivers that software has enabled.
    input wire [1:0] enabled,
    // The decoder is inside a CLTU.
    input wire is_decoding,
    // It has decided on a frame.
    input wire frame_done,
    // What it has decided.
    input wire [3:0] verdict,
    // The decoder's channel is active.
    output wire channel_active,
    // It gets a symbol.
    output wire symbol_valid,
    // That symbol.
    output wire symbol,
    // The receivers with bit lock.
    output wire [1:0] locked,
    // Those with a carrier.
    output wire [1:0] carriers,
    // A one for the receiver that holds the decoder.
    output wire [1:0] holder,
    // The receivers whose latest call led to no frame.
    output wire [1:0] suspects,
    // A CLTU is given up, since its receiver's clock has stopped.
    output wire times_out
);
    // The receivers that have just had a start sequence.
    wire [1:0] found;
    // Those that have just had a call.
    wire [1:0] calls;
    // Where the holder's latest start sequence begins in its ring.
    reg [5:0] found_at;
    // Where its next symbol goes.
    reg [5:0] ring_end;
    // Its symbol at the cursor.
    reg stored;
    // That is one which the decoder has not had.
    wire is_new;
    // Ports of u_receiver_0.
    wire receiver_0_clock_pin;
    wire receiver_0_data_pins;
    wire receiver_0_lock_pin;
    wire receiver_0_carrier_pin;
    wire receiver_0_has_lock;
    wire receiver_0_has_carrier;
    wire receiver_0_found;
    wire receiver_0_calls;
    wire [5:0] receiver_0_found_at;
    wire [5:0] receiver_0_ring_end;
    wire receiver_0_read_symbol;
    // Ports of u_receiver_1.
    wire receiver_1_clock_pin;
    wire receiver_1_data_pins;
    wire receiver_1_lock_pin;
    wire receiver_1_carrier_pin;
    wire receiver_1_has_lock;
    wire receiver_1_has_carrier;
    wire receiver_1_found;
    wire receiver_1_calls;
    wire [5:0] receiver_1_found_at;
    wire [5:0] receiver_1_ring_end;
    wire receiver_1_read_symbol;
    // Ports of u_arbiter.
    wire arbiter_has_switched;
    wire arbiter_is_for_call;
    // Ports of u_tenure.
    wire tenure_has_start;
    wire tenure_calls;
    wire tenure_has_lock;
    wire tenure_is_busy;
    wire tenure_has_called;
    wire tenure_succeeds;
    wire tenure_fails;
    // The next place to read in the holder's ring.
    reg [5:0] cursor_d;
    wire [5:0] cursor_q;
    // The decoder's channel is active.
    wire active_d;
    wire active_q;
    // It gets a symbol.
    wire passing_q;
    // That symbol.
    reg passed_d;
    wire passed_q;

    always @(*) begin
        found_at = receiver_0_found_at;
        ring_end = receiver_0_ring_end;
        stored = receiver_0_read_symbol;
        if (holder[1]) begin
            found_at = receiver_1_found_at;
            ring_end = receiver_1_ring_end;
            stored = receiver_1_read_symbol;
        end
    end

    assign is_new = (cursor_q != ring_end) & ~arbiter_has_switched;
    assign receiver_0_clock_pin = clock_pins[0];
    assign receiver_0_data_pins = data_pins[0];
    assign receiver_0_lock_pin = lock_pins[0];
    assign receiver_0_carrier_pin = carrier_pins[0];
    assign receiver_1_clock_pin = clock_pins[1];
    assign receiver_1_data_pins = data_pins[1];
    assign receiver_1_lock_pin = lock_pins[1];
    assign receiver_1_carrier_pin = carrier_pins[1];
    assign found = {receiver_1_found, receiver_0_found};
    assign calls = {receiver_1_calls, receiver_0_calls};
    assign locked = {receiver_1_has_lock, receiver_0_has_lock};
    assign carriers = {receiver_1_has_carrier, receiver_0_has_carrier};

    always @(*) begin
        cursor_d = cursor_q;
        passed_d = passed_q;
        if (arbiter_has_switched) begin
            cursor_d = found_at;
        end else if (is_new) begin
            cursor_d = cursor_q + 6'd1;
            passed_d = stored;
        end
    end

    // A loss of lock waits for the symbols that came before it.
    assign active_d = (is_new | (|(locked & holder))) & ~arbiter_has_switched & ~times_out;
    assign channel_active = active_q;
    assign symbol_valid = passing_q;
    assign symbol = passed_q;
    assign tenure_has_start = |(found & holder);
    assign tenure_calls = |(calls & holder);
    assign tenure_has_lock = |(locked & holder);

    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
        u_cursor (.aclk(aclk), .aresetn(aresetn), .d(cursor_d), .q(cursor_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_active (.aclk(aclk), .aresetn(aresetn), .d(active_d), .q(active_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_passing (.aclk(aclk), .aresetn(aresetn), .d(is_new), .q(passing_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_passed (.aclk(aclk), .aresetn(aresetn), .d(passed_d), .q(passed_q));

    // Samples the pins of one receiver, keeps its latest symbols in a ring, and searches them for a start sequence.
    spacelink_tmtc_input u_receiver_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .clock_pin(receiver_0_clock_pin),
        .data_pins(receiver_0_data_pins),
        .lock_pin(receiver_0_lock_pin),
        .carrier_pin(receiver_0_carrier_pin),
        .has_lock(receiver_0_has_lock),
        .has_carrier(receiver_0_has_carrier),
        .found(receiver_0_found),
        .calls(receiver_0_calls),
        .found_at(receiver_0_found_at),
        .ring_end(receiver_0_ring_end),
        .cursor(cursor_q),
        .read_symbol(receiver_0_read_symbol)
    );

    // Samples the pins of one receiver, keeps its latest symbols in a ring, and searches them for a start sequence.
    spacelink_tmtc_input u_receiver_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .clock_pin(receiver_1_clock_pin),
        .data_pins(receiver_1_data_pins),
        .lock_pin(receiver_1_lock_pin),
        .carrier_pin(receiver_1_carrier_pin),
        .has_lock(receiver_1_has_lock),
        .has_carrier(receiver_1_has_carrier),
        .found(receiver_1_found),
        .calls(receiver_1_calls),
        .found_at(receiver_1_found_at),
        .ring_end(receiver_1_ring_end),
        .cursor(cursor_q),
        .read_symbol(receiver_1_read_symbol)
    );

    // Gives a free decoder to the first receiver with a start sequence, and lets no faulty one keep it.
    spacelink_tmtc_arbiter u_arbiter (
        .aclk(aclk),
        .aresetn(aresetn),
        .found(found),
        .calls(calls),
        .enabled(enabled),
        .is_busy(tenure_is_busy),
        .has_called(tenure_has_called),
        .succeeds(tenure_succeeds),
        .fails(tenure_fails),
        .holder(holder),
        .has_switched(arbiter_has_switched),
        .is_for_call(arbiter_is_for_call),
        .suspects(suspects)
    );

    // Follows a CLTU of the receiver that holds the decoder, and says whether it held a frame for this spacecraft.
    spacelink_tmtc_tenure u_tenure (
        .aclk(aclk),
        .aresetn(aresetn),
        .has_switched(arbiter_has_switched),
        .is_for_call(arbiter_is_for_call),
        .has_start(tenure_has_start),
        .calls(tenure_calls),
        .has_lock(tenure_has_lock),
        .symbol_valid(passing_q),
        .is_decoding(is_decoding),
        .frame_done(frame_done),
        .verdict(verdict),
        .is_busy(tenure_is_busy),
        .has_called(tenure_has_called),
        .succeeds(tenure_succeeds),
        .fails(tenure_fails),
        .times_out(times_out)
    );
endmodule

// Samples the pins of one receiver, keeps its latest symbols in a ring, and searches them for a start sequence.
module spacelink_tmtc_input (
    input wire aclk,
    input wire aresetn,
    // The receiver's clock.
    input wire clock_pin,
    // Its data.
    input wire data_pins,
    // It has bit lock.
    input wire lock_pin,
    // It has a carrier.
    input wire carrier_pin,
    // The lock, synchronized.
    output wire has_lock,
    // The carrier, synchronized.
    output wire has_carrier,
    // A start sequence has come.
    output wire found,
    // A call has come: with BCH a start sequence and the beginning of a frame for this spacecraft, and with LDPC the
    // start sequence alone.
    output wire calls,
    // From the next clock on: where the one or the other begins in the ring.
    output wire [5:0] found_at,
    // Where the next symbol goes.
    output wire [5:0] ring_end,
    // A place in the ring.
    input wire [5:0] cursor,
    // The symbol there.
    output wire read_symbol
);
    // The symbols of a start sequence.
    localparam [5:0] START_SYMBOLS = 6'd16;
    // Those of a call.
    localparam [5:0] CALL_SYMBOLS = 6'd32;
    // Bit numbers, from the least significant.
    localparam CLOCK = 0;
    localparam FOUND = 0;
    localparam INVERTED = 1;
    localparam LOCK = 1;
    localparam CARRIER = 2;

    // The receiver's clock has risen.
    wire rises;
    // Ports of u_synchronizer.
    wire [3:0] synchronizer_pins;
    wire [3:0] synchronizer_levels;
    // The receiver's clock was high at the last sample.
    wire was_high_d;
    wire was_high_q;
    // A symbol has come.
    wire valid_d;
    wire valid_q;
    // That symbol.
    wire symbol_d;
    wire symbol_q;
    // The receiver had lock then.
    wire locked_d;
    wire locked_q;
    // Where the next symbol goes.
    reg [5:0] written_d;
    wire [5:0] written_q;
    // Where the latest start sequence or call begins.
    reg [5:0] start_d;
    wire [5:0] start_q;
    // Ports of u_bch.
    wire bch_m_axis_tdata;
    wire bch_m_axis_tvalid;
    wire [1:0] bch_m_axis_tuser;
    wire bch_active;
    // Ports of u_header.
    wire header_is_inverted;

    assign synchronizer_pins = {data_pins, carrier_pin, lock_pin, clock_pin};
    assign was_high_d = synchronizer_levels[CLOCK];
    assign rises = synchronizer_levels[CLOCK] & ~was_high_q;
    assign locked_d = synchronizer_levels[LOCK];
    assign valid_d = rises & synchronizer_levels[LOCK];
    assign symbol_d = synchronizer_levels[3];
    assign has_lock = locked_q;
    assign has_carrier = synchronizer_levels[CARRIER];

    always @(*) begin
        written_d = written_q;
        if (valid_q) begin
            written_d = written_q + 6'd1;
        end
    end

    assign ring_end = written_q;
    assign found = bch_m_axis_tuser[FOUND];
    assign header_is_inverted = bch_m_axis_tuser[INVERTED];

    always @(*) begin
        start_d = start_q;
        // A search answers before the next symbol comes.
        if (calls) begin
            start_d = written_q - CALL_SYMBOLS;
        end else if (found) begin
            start_d = written_q - START_SYMBOLS;
        end
    end

    assign found_at = start_q;

    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_was_high (.aclk(aclk), .aresetn(aresetn), .d(was_high_d), .q(was_high_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_valid (.aclk(aclk), .aresetn(aresetn), .d(valid_d), .q(valid_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_symbol (.aclk(aclk), .aresetn(aresetn), .d(symbol_d), .q(symbol_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_locked (.aclk(aclk), .aresetn(aresetn), .d(locked_d), .q(locked_q));
    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
        u_written (.aclk(aclk), .aresetn(aresetn), .d(written_d), .q(written_q));
    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
        u_start (.aclk(aclk), .aresetn(aresetn), .d(start_d), .q(start_q));

    // Two flip-flops in a row for each asynchronous pin. The first may go metastable, and only the second reads it.
    spacelink_tmtc_synchronizer u_synchronizer (
        .aclk(aclk),
        .aresetn(aresetn),
        .pins(synchronizer_pins),
        .levels(synchronizer_levels)
    );

    spacelink_tmtc_lut_ram #(.WIDTH(1), .ADDRESS(6)) u_ring (
        .aclk(aclk),
        .write(valid_q),
        .write_address(written_q),
        .write_data(symbol_q),
        .read_address(cursor),
        .read_data(read_symbol)
    );

    // Compares the last 16 bits with the start sequence, in both polarities (CCSDS 231.0-B-3 5.3).
    spacelink_tmtc_bch_cltu_search u_bch (
        .aclk(aclk),
        .aresetn(aresetn),
        .channel_active(locked_q),
        .s_axis_tdata(symbol_q),
        .s_axis_tvalid(valid_q),
        .m_axis_tdata(bch_m_axis_tdata),
        .m_axis_tvalid(bch_m_axis_tvalid),
        .m_axis_tuser(bch_m_axis_tuser),
        .active(bch_active)
    );

    // Compares the 16 bits after each start sequence with the first two octets of a frame for this spacecraft.
    spacelink_tmtc_header_search u_header (
        .aclk(aclk),
        .aresetn(aresetn),
        .active(bch_active),
        .valid(bch_m_axis_tvalid),
        .symbol(bch_m_axis_tdata),
        .ends_start(found),
        .is_inverted(header_is_inverted),
        .found(calls)
    );
endmodule

// Two flip-flops in a row for each asynchronous pin. The first may go metastable, and only the second reads it.
module spacelink_tmtc_synchronizer (
    input wire aclk,
    input wire aresetn,
    // The pins.
    input wire [3:0] pins,
    // Their levels, two clocks later.
    output wire [3:0] levels
);
    // The samples of the pins.
    wire [3:0] sampled_q;
    // The same, when they have had a clock to settle.
    wire [3:0] settled_q;

    assign levels = settled_q;

    spacelink_tmtc_register #(.WIDTH(4), .RESET(4'h0))
        u_sampled (.aclk(aclk), .aresetn(aresetn), .d(pins), .q(sampled_q));
    spacelink_tmtc_register #(.WIDTH(4), .RESET(4'h0))
        u_settled (.aclk(aclk), .aresetn(aresetn), .d(sampled_q), .q(settled_q));
endmodule

// Compares the last 16 bits with the start sequence, in both polarities (CCSDS 231.0-B-3 5.3).
module spacelink_tmtc_bch_cltu_search (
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
    // Bits since the channel became active, up to 16.
    reg [4:0] seen_d;
    wire [4:0] seen_q;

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
        & (group_0_inverted == group_2_inverted) & seen_q[4];

    always @(*) begin
        seen_d = seen_q;
        if (~activity_q[0]) begin
            seen_d = 5'd0;
        end else if (valid_q[0] & ~seen_q[4]) begin
            seen_d = seen_q + 5'd1;
        end
    end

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
    spacelink_tmtc_register #(.WIDTH(5), .RESET(5'h0)) u_seen (.aclk(aclk), .aresetn(aresetn), .d(seen_d), .q(seen_q));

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

// Compares the 16 bits after each start sequence with the first two octets of a frame for this spacecraft.
//
// A start sequence alone appears by chance about once in 2000 bits of noise or of data, so it cannot be grounds for
// ending another receiver's CLTU.
module spacelink_tmtc_header_search (
    input wire aclk,
    input wire aresetn,
    // The receiver has bit lock.
    input wire active,
    // A bit comes.
    input wire valid,
    // That bit.
    input wire symbol,
    // It completes a start sequence.
    input wire ends_start,
    // That sequence is inverted.
    input wire is_inverted,
    // Two clocks later: it completes those two octets.
    output wire found
);
    // The version, the spare bits and the spacecraft, after any randomizer.
    localparam [15:0] HEADER = 16'hCF22;
    // All bits but the two flags.
    localparam [15:0] KNOWN = 16'hCFFF;

    // A one for each known bit that differs.
    reg [15:0] errors;
    // They are few enough for the decoder.
    wire is_near;
    // The last 16 bits, the latest lowest.
    reg [15:0] window_d;
    wire [15:0] window_q;
    // A one for each of the last 17 that completed a start sequence.
    reg [16:0] starts_d;
    wire [16:0] starts_q;
    // Whether each of those was inverted.
    wire inversions_q;
    // A bit came a clock ago.
    wire moved_q;
    // It has completed the two octets.
    wire matched_d;
    wire matched_q;

    always @(*) begin
        starts_d = starts_q;
        if (~active) begin
            starts_d = 17'd0;
        end else if (valid) begin
            starts_d = {starts_q[15:0], ends_start};
        end
    end

    always @(*) begin
        window_d = window_q;
        if (valid) begin
            window_d = {window_q[14:0], symbol};
        end
    end

    always @(*) begin
        errors = (window_q ^ HEADER) & KNOWN;
        if (inversions_q) begin
            errors = ~(window_q ^ HEADER) & KNOWN;
        end
    end

    // Clearing the lowest one forgives one error.
    assign is_near = ~(|(errors & (errors - 16'd1)));
    assign matched_d = moved_q & starts_q[16] & is_near;
    assign found = matched_q;

    spacelink_tmtc_register #(.WIDTH(16), .RESET(16'h0))
        u_window (.aclk(aclk), .aresetn(aresetn), .d(window_d), .q(window_q));
    spacelink_tmtc_register #(.WIDTH(17), .RESET(17'h0))
        u_starts (.aclk(aclk), .aresetn(aresetn), .d(starts_d), .q(starts_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_moved (.aclk(aclk), .aresetn(aresetn), .d(valid), .q(moved_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_matched (.aclk(aclk), .aresetn(aresetn), .d(matched_d), .q(matched_q));

    spacelink_tmtc_delay_line #(.WIDTH(1), .DEPTH(17)) u_inversions (
        .aclk(aclk),
        .shift(valid),
        .d(is_inverted),
        .q(inversions_q)
    );
endmodule

// Gives a free decoder to the first receiver with a start sequence, and lets no faulty one keep it.
//
// Only a call takes the decoder in mid-CLTU, and it always does so from a CLTU that began with none. A receiver is
// suspect from a call that led to no frame until it delivers one. Then, or while software has not enabled it, it
// yields: it loses the decoder to the call of one that does not, or whose last failure is longer ago. So each failure
// puts a faulty receiver behind every good one.
module spacelink_tmtc_arbiter (
    input wire aclk,
    input wire aresetn,
    // The receivers that have just had a start sequence.
    input wire [1:0] found,
    // Those that have just had a call.
    input wire [1:0] calls,
    // Those that software has enabled.
    input wire [1:0] enabled,
    // The holder has a CLTU under way.
    input wire is_busy,
    // That began with a call.
    input wire has_called,
    // It has delivered a frame for this spacecraft.
    input wire succeeds,
    // It has failed to.
    input wire fails,
    // A one for the receiver that holds the decoder.
    output wire [1:0] holder,
    // The decoder has just been given anew, to another receiver or to the same.
    output wire has_switched,
    // That was for a call.
    output wire is_for_call,
    // The suspect receivers.
    output wire [1:0] suspects
);
    // The holder, unless it is the first.
    wire [1:0] later_holder;
    // The receivers that yield.
    wire [1:0] yielding;
    // Those that rank above the holder.
    wire [1:0] outranking;
    // Those with a call that may have the decoder.
    reg [1:0] calling;
    // Those, or if there is none, those whose start sequence may.
    reg [1:0] claiming;
    // The holder's number.
    reg number_d;
    wire number_q;
    // The decoder has just been given anew.
    wire switched_d;
    wire switched_q;
    // That was for a call.
    wire called_d;
    wire called_q;
    // The receivers whose call came together with the new holder's. They ask again.
    wire [1:0] postponed_d;
    wire [1:0] postponed_q;
    // The suspect receivers.
    reg [1:0] suspect_d;
    wire [1:0] suspect_q;
    // A one for each receiver that has failed since this one did.
    reg [1:0] ahead_of_0_d;
    wire [1:0] ahead_of_0_q;
    reg [1:0] ahead_of_1_d;
    wire [1:0] ahead_of_1_q;

    // A number that no receiver has stands for the first.
    wire [1:0] later_holder_whole = 2'd1 << number_q;
    assign later_holder = {later_holder_whole[1], 1'b0};
    assign holder = {later_holder[1], ~(|later_holder)};
    assign yielding = suspect_q | ~enabled;
    assign outranking = {(|(holder & yielding)) & ~holder[1] & (~yielding[1] | (|(ahead_of_1_q & holder))),
        (|(holder & yielding)) & ~holder[0] & (~yielding[0] | (|(ahead_of_0_q & holder)))};

    always @(*) begin
        calling = calls | postponed_q;
        if (has_called | called_q) begin
            calling = (calls | postponed_q) & outranking;
        end
    end

    always @(*) begin
        claiming = calling;
        if (~(|calling) & ~is_busy & ~switched_q & ~(|(found & holder))) begin
            claiming = found;
        end
    end

    always @(*) begin
        number_d = number_q;
        if (claiming[0]) begin
            number_d = 1'b0;
        end
        if (claiming[1] & ~claiming[0]) begin
            number_d = 1'b1;
        end
    end

    assign postponed_d = calling & (calling - 2'd1);
    assign called_d = |calling;
    assign is_for_call = called_q;
    assign switched_d = |claiming;
    assign has_switched = switched_q;

    always @(*) begin
        suspect_d = suspect_q;
        if (succeeds) begin
            suspect_d = suspect_q & ~holder;
        end else if (fails) begin
            suspect_d = suspect_q | holder;
        end
    end

    always @(*) begin
        ahead_of_0_d = ahead_of_0_q;
        if (fails & holder[0]) begin
            ahead_of_0_d = 2'd0;
        end else if (fails) begin
            ahead_of_0_d = ahead_of_0_q | holder;
        end
    end

    always @(*) begin
        ahead_of_1_d = ahead_of_1_q;
        if (fails & holder[1]) begin
            ahead_of_1_d = 2'd0;
        end else if (fails) begin
            ahead_of_1_d = ahead_of_1_q | holder;
        end
    end

    assign suspects = suspect_q;

    // Bits that nothing needs. The name tells a linter so.
    wire unused = &{later_holder_whole[0]};

    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_number (.aclk(aclk), .aresetn(aresetn), .d(number_d), .q(number_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_switched (.aclk(aclk), .aresetn(aresetn), .d(switched_d), .q(switched_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_called (.aclk(aclk), .aresetn(aresetn), .d(called_d), .q(called_q));
    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h0))
        u_postponed (.aclk(aclk), .aresetn(aresetn), .d(postponed_d), .q(postponed_q));
    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h0))
        u_suspect (.aclk(aclk), .aresetn(aresetn), .d(suspect_d), .q(suspect_q));
    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h2))
        u_ahead_of_0 (.aclk(aclk), .aresetn(aresetn), .d(ahead_of_0_d), .q(ahead_of_0_q));
    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h0))
        u_ahead_of_1 (.aclk(aclk), .aresetn(aresetn), .d(ahead_of_1_d), .q(ahead_of_1_q));
endmodule

// Follows a CLTU of the receiver that holds the decoder, and says whether it held a frame for this spacecraft.
module spacelink_tmtc_tenure (
    input wire aclk,
    input wire aresetn,
    // The decoder has just been given anew.
    input wire has_switched,
    // That was for a call.
    input wire is_for_call,
    // The holder has had a start sequence.
    input wire has_start,
    // It has had a call.
    input wire calls,
    // It has bit lock.
    input wire has_lock,
    // One of its symbols goes to the decoder.
    input wire symbol_valid,
    // The decoder is inside a CLTU.
    input wire is_decoding,
    // It has decided on a frame.
    input wire frame_done,
    // What it has decided.
    input wire [3:0] verdict,
    // A CLTU is under way.
    output wire is_busy,
    // It began with a call.
    output wire has_called,
    // It has held a frame for this spacecraft.
    output wire succeeds,
    // It began with a call, and has not.
    output wire fails,
    // It is given up, since no symbol has come for too long.
    output wire times_out
);
    // The symbols of a start sequence.
    localparam [5:0] START_SYMBOLS = 6'd16;
    // Those of a call.
    localparam [5:0] CALL_SYMBOLS = 6'd32;
    // Half of a start sequence.
    localparam [4:0] HALF_START = 5'd8;
    // The option `input-timeout`, less the clocks that it takes to act.
    localparam [23:0] TIMEOUT = 24'd16777215;
    // The limit of the count of symbols.
    localparam [5:0] MOST_GIVEN = 6'd63;
    // There is none.
    localparam [1:0] STAGE_FREE = 2'd0;
    // The receiver's own search has found a start sequence, and the decoder's is still to.
    localparam [1:0] STAGE_OPENING = 2'd1;
    // The decoder is inside the CLTU.
    localparam [1:0] STAGE_OPEN = 2'd2;
    // The CLTU has ended, and the verdict on its frame may still come.
    localparam [1:0] STAGE_CLOSING = 2'd3;
    // A control command or a MAP reset was executed.
    localparam [3:0] VERDICT_EXECUTED = 4'd1;
    // The FECF is wrong.
    localparam [3:0] VERDICT_FECF = 4'd4;
    // The control command is neither Unlock nor Set V(R).
    localparam [3:0] VERDICT_COMMAND = 4'd9;

    // The verdict is on a frame whose FECF is right and whose header is for this decoder.
    wire is_ours;
    // How far the CLTU has come.
    reg [1:0] stage_d;
    wire [1:0] stage_q;
    // The symbols that the decoder has been given, from the start sequence's first on, up to its limit.
    reg [5:0] given_d;
    wire [5:0] given_q;
    // The CLTU began with a call.
    reg called_d;
    wire called_q;
    // The decoder has come to this start sequence, so its state is no longer about an earlier one.
    wire reached_d;
    wire reached_q;
    // It has gone well past it.
    wire passed_d;
    wire passed_q;
    // The clocks since the CLTU ended.
    reg [4:0] closed_for_d;
    wire [4:0] closed_for_q;
    // The CLTU has held a frame for this spacecraft.
    wire proved_d;
    wire proved_q;
    // The clocks since the holder's last symbol.
    reg [23:0] silence_d;
    wire [23:0] silence_q;
    // They have come to the timeout.
    wire expired_d;
    wire expired_q;

    assign is_busy = (stage_q != STAGE_FREE) | is_decoding;

    // A call of the holder belongs to this CLTU if it comes just so many symbols after the start.
    assign has_called = called_q | (calls & is_decoding & (given_q == CALL_SYMBOLS));

    always @(*) begin
        called_d = has_called & (stage_q != STAGE_FREE);
        if (has_switched) begin
            called_d = is_for_call;
        end
    end

    assign is_ours = (verdict <= VERDICT_EXECUTED) | (verdict >= VERDICT_COMMAND);

    // While a CLTU opens, a verdict is still on a frame of the holder before.
    assign succeeds = frame_done & is_ours & (stage_q != STAGE_OPENING) & ~has_switched;

    // A frame that is cut short may be that holder's even later, so it does not count.
    assign fails = ~has_switched & called_q
        & ((frame_done & ~is_ours & (verdict >= VERDICT_FECF) & (stage_q == STAGE_OPEN))
        | ((&closed_for_q) & ~proved_q));
    assign proved_d = (proved_q | succeeds) & stage_q[1];

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
    always @(*) begin
        given_d = given_q;
        if (has_switched) begin
            given_d = 6'd0;
        end else if (stage_q == STAGE_FREE) begin
            given_d = START_SYMBOLS;
        end else if (symbol_valid & ~((given_q & MOST_GIVEN) == MOST_GIVEN)) begin
            given_d = given_q + 6'd1;
        end
    end

    assign reached_d = ~has_switched & (given_q >= {1'b0, 5'd0 + HALF_START});
    assign passed_d = ~has_switched & (given_q >= (6'd0 + {1'b0, START_SYMBOLS[4:0] | HALF_START}));

    always @(*) begin
        stage_d = stage_q;
        closed_for_d = 5'd0;
        if (has_switched) begin
            stage_d = STAGE_OPENING;
        end else if (stage_q == STAGE_FREE) begin
            if (is_decoding) begin
                stage_d = STAGE_OPEN;
            end else if (has_start) begin
                stage_d = STAGE_OPENING;
            end
        end else if (stage_q == STAGE_OPENING) begin
            if (is_decoding & reached_q) begin
                stage_d = STAGE_OPEN;
            end else if (passed_q | expired_q | ~has_lock) begin
                stage_d = STAGE_CLOSING;
            end
        end else if (stage_q == STAGE_OPEN) begin
            if (~is_decoding) begin
                stage_d = STAGE_CLOSING;
            end
        end else begin
            closed_for_d = closed_for_q + 5'd1;
            if (&closed_for_q) begin
                stage_d = STAGE_FREE;
            end
        end
    end

    always @(*) begin
        silence_d = silence_q + 24'd1;
        if (symbol_valid | expired_q | has_switched | ~is_busy) begin
            silence_d = 24'd0;
        end
    end

    assign expired_d = ((silence_q & TIMEOUT) == TIMEOUT) & ~has_switched & ~expired_q;
    assign times_out = expired_q & ~has_switched;

    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h0))
        u_stage (.aclk(aclk), .aresetn(aresetn), .d(stage_d), .q(stage_q));
    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
        u_given (.aclk(aclk), .aresetn(aresetn), .d(given_d), .q(given_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_called (.aclk(aclk), .aresetn(aresetn), .d(called_d), .q(called_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_reached (.aclk(aclk), .aresetn(aresetn), .d(reached_d), .q(reached_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_passed (.aclk(aclk), .aresetn(aresetn), .d(passed_d), .q(passed_q));
    spacelink_tmtc_register #(.WIDTH(5), .RESET(5'h0))
        u_closed_for (.aclk(aclk), .aresetn(aresetn), .d(closed_for_d), .q(closed_for_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_proved (.aclk(aclk), .aresetn(aresetn), .d(proved_d), .q(proved_q));
    spacelink_tmtc_register #(.WIDTH(24), .RESET(24'h0))
        u_silence (.aclk(aclk), .aresetn(aresetn), .d(silence_d), .q(silence_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_expired (.aclk(aclk), .aresetn(aresetn), .d(expired_d), .q(expired_q));
endmodule

// The receiver turns symbols into the data of CLTUs. The checker reads the frames in that, while the buffer stores
// them. When a frame has passed the checker, FARM-1 and any segment check decide whether the buffer keeps it
// (ECSS-E-50-04 6.1.2).
module spacelink_tmtc_tc_decoder (
    input wire aclk,
    input wire aresetn,
    // The radio has bit lock. Low ends a CLTU, and symbols are ignored.
    input wire channel_active,
    // It has a carrier. That only goes into the CLCW. Asynchronous.
    input wire rf_available,
    // The stream in.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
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
    // A pulse when data is lost.
    output wire overrun,
    // 0 inactive, 1 search, 2 decode.
    output wire [1:0] state,
    // A pulse with `accepted`, if that codeword had errors.
    output wire corrected,
    // A pulse when a CLTU ends.
    output wire cltu_end,
    // With `cltu_end`: 0 tail, 1 rejected codeword, 2 inactive, 3 too long, 4 overrun.
    output wire [2:0] end_reason
);
    // Bit numbers, from the least significant.
    localparam SETS_VR = 7;

    // A frame has passed the checker, as an FDU or as a control command.
    wire passed;
    // FARM-1 accepts an FDU.
    wire is_fdu;
    // There is no room for the FDU beside those that wait.
    wire erases;
    // Ports of u_bch.
    wire [7:0] bch_m_axis_tdata;
    wire bch_m_axis_tvalid;
    wire bch_m_axis_tlast;
    // Ports of u_checker.
    wire checker_s_axis_tready;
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

    // The CLTU reception logic for the BCH code (CCSDS 231.0-B-3 5.3). It takes a bit on every clock.
    spacelink_tmtc_bch_receiver u_bch (
        .aclk(aclk),
        .aresetn(aresetn),
        .channel_active(channel_active),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .m_axis_tdata(bch_m_axis_tdata),
        .m_axis_tvalid(bch_m_axis_tvalid),
        .m_axis_tready(checker_s_axis_tready),
        .m_axis_tlast(bch_m_axis_tlast),
        .overrun(overrun),
        .state(state),
        .corrected(corrected),
        .cltu_end(cltu_end),
        .end_reason(end_reason)
    );

    // Delimits the frames in each CLTU's data, and checks their length, FECF and header (ECSS-E-50-04 6.6 to 6.8, 7.8).
    spacelink_tmtc_checker u_checker (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(bch_m_axis_tdata),
        .s_axis_tvalid(bch_m_axis_tvalid),
        .s_axis_tready(checker_s_axis_tready),
        .s_axis_tlast(bch_m_axis_tlast),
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
        .octet(bch_m_axis_tdata),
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
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // A pulse when data is lost.
    output wire overrun,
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
    // Data was lost, because the consumer or the decoder fell behind.
    localparam [2:0] END_OVERRUN = 3'd4;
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
    // Ports of u_delivery.
    wire delivery_abort;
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
    assign closes = refused | ~active_q | delivery_abort;
    assign decoding_d = opens | (decoding_q & ~closes);

    always @(*) begin
        armed_d = armed_q;
        if (opens | ~search_active) begin
            armed_d = 1'b0;
        end else if (decoding_q) begin
            armed_d = delivery_abort;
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
        if (delivery_abort) begin
            reason_d = END_OVERRUN;
        end else if (~refused) begin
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
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast),
        .overrun(overrun),
        .abort(delivery_abort)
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
// An octet waits until the bit after it or the end of the CLTU says whether it is the last. If the queue is crowded by
// then, the octet becomes the last and the rest of the CLTU is dropped.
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
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // High for a clock when a CLTU is cut short.
    output wire overrun,
    // The CLTU that was cut short is the one that is still open.
    output wire abort
);
    // The bit, derandomized.
    wire plain;
    // A bit shows that the waiting octet is not the last.
    wire next_octet;
    // Ports of u_queue.
    wire queue_push;
    wire queue_last;
    wire queue_crowded;
    // Ports of u_sequence.
    wire sequence_mask;
    // The last eight bits.
    reg [7:0] octet_d;
    wire [7:0] octet_q;
    // Counts them.
    reg [2:0] bits_d;
    wire [2:0] bits_q;
    // They are a whole octet, which waits.
    reg complete_d;
    wire complete_q;
    // An octet of this CLTU has been passed on.
    reg started_d;
    wire started_q;
    // The rest of this CLTU is lost.
    reg dropping_d;
    wire dropping_q;
    // The CLTU has ended, though bits of it may still come.
    wire closing_d;
    wire closing_q;
    // They have all come.
    wire flush_d;
    wire flush_q;
    // An octet has found the queue crowded.
    wire overflow_d;
    wire overflow_q;

    assign closing_d = ~open | (closing_q & busy);
    assign flush_d = closing_q & ~busy;
    assign plain = data ^ sequence_mask;
    assign next_octet = valid & complete_q;
    assign overflow_d = next_octet & queue_crowded;

    always @(*) begin
        octet_d = octet_q;
        if (valid) begin
            octet_d = {octet_q[6:0], plain};
        end
    end

    always @(*) begin
        bits_d = bits_q;
        complete_d = complete_q;
        if (flush_q) begin
            bits_d = 3'd0;
            complete_d = 1'b0;
            started_d = 1'b0;
            dropping_d = 1'b0;
        end else begin
            if (valid) begin
                bits_d = bits_q + 3'd1;
                complete_d = (&bits_q) & ~dropping_q;
            end
            started_d = started_q | next_octet;
            dropping_d = dropping_q | overflow_q;
        end
    end

    // Only a last octet is pushed into a crowded queue, and only after one that found room.
    assign queue_push = (next_octet & (started_q | ~queue_crowded)) | (flush_q & complete_q);
    assign queue_last = flush_q | queue_crowded;
    assign overrun = overflow_q;
    assign abort = overflow_q & ~closing_q;

    spacelink_tmtc_register #(.WIDTH(8), .RESET(8'h0))
        u_octet (.aclk(aclk), .aresetn(aresetn), .d(octet_d), .q(octet_q));
    spacelink_tmtc_register #(.WIDTH(3), .RESET(3'h0)) u_bits (.aclk(aclk), .aresetn(aresetn), .d(bits_d), .q(bits_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_complete (.aclk(aclk), .aresetn(aresetn), .d(complete_d), .q(complete_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_started (.aclk(aclk), .aresetn(aresetn), .d(started_d), .q(started_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_closing (.aclk(aclk), .aresetn(aresetn), .d(closing_d), .q(closing_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_flush (.aclk(aclk), .aresetn(aresetn), .d(flush_d), .q(flush_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_overflow (.aclk(aclk), .aresetn(aresetn), .d(overflow_d), .q(overflow_q));

    // Holds sixteen octets while the consumer stalls. It gives one every second clock at most.
    spacelink_tmtc_octet_queue u_queue (
        .aclk(aclk),
        .aresetn(aresetn),
        .push(queue_push),
        .octet(octet_q),
        .last(queue_last),
        .idle(flush_q),
        .crowded(queue_crowded),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast)
    );

    // The bit transition generator: the telecommand pseudo-random sequence, a bit at a time (CCSDS 231.0-B-3 6.2).
    spacelink_tmtc_bit_randomizer u_sequence (
        .aclk(aclk),
        .aresetn(aresetn),
        .restart(flush_q),
        .step(valid),
        .mask(sequence_mask)
    );
endmodule

// Holds sixteen octets while the consumer stalls. It gives one every second clock at most.
module spacelink_tmtc_octet_queue (
    input wire aclk,
    input wire aresetn,
    // Appends an octet.
    input wire push,
    // That octet.
    input wire [7:0] octet,
    // It ends its packet.
    input wire last,
    // No packet is being pushed.
    input wire idle,
    // Twelve or more octets waited a clock ago.
    output wire crowded,
    // The stream out.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // Bit numbers, from the least significant.
    localparam LAST = 8;

    // The oldest entry moves to the output.
    wire load;
    // The entries: `tlast` above an octet.
    wire [8:0] ram_write_data;
    wire [8:0] ram_read_data;
    // Where the next entry goes.
    reg [3:0] written_d;
    wire [3:0] written_q;
    // Where the oldest is.
    reg [3:0] taken_d;
    wire [3:0] taken_q;
    // Twelve or more wait.
    wire high_water_d;
    wire high_water_q;
    // One or more waited a clock ago.
    wire waiting_d;
    wire waiting_q;
    // No packet was being pushed a clock ago.
    wire drained_d;
    wire drained_q;
    // The entry that is offered, or that was offered last.
    reg [8:0] out_d;
    wire [8:0] out_q;
    // It is offered.
    reg full_d;
    wire full_q;

    assign load = waiting_q & ~full_q;
    assign ram_write_data = {last, octet};

    always @(*) begin
        written_d = written_q;
        if (push) begin
            written_d = written_q + 4'd1;
        end
    end

    assign waiting_d = written_q != taken_q;
    wire [3:0] high_water_whole = written_q - taken_q;
    assign high_water_d = &high_water_whole[3:2];
    assign drained_d = idle & ~push;

    always @(*) begin
        taken_d = taken_q;
        out_d = out_q;
        full_d = full_q;
        if (load) begin
            taken_d = taken_q + 4'd1;
            out_d = ram_read_data;
            full_d = 1'b1;
        end else if (full_q) begin
            full_d = ~m_axis_tready;
        end else if (drained_q & ~out_q[LAST]) begin
            // Only an upset leaves a packet open with nothing to come. One more octet closes it, so that it does not
            // swallow the next CLTU.
            out_d = {1'b1, out_q[7:0]};
            full_d = 1'b1;
        end
    end

    assign crowded = high_water_q;
    assign m_axis_tdata = out_q[7:0];
    assign m_axis_tlast = out_q[LAST];
    assign m_axis_tvalid = full_q;

    // Bits that nothing needs. The name tells a linter so.
    wire unused = &{high_water_whole[1:0]};

    spacelink_tmtc_register #(.WIDTH(4), .RESET(4'h0))
        u_written (.aclk(aclk), .aresetn(aresetn), .d(written_d), .q(written_q));
    spacelink_tmtc_register #(.WIDTH(4), .RESET(4'h0))
        u_taken (.aclk(aclk), .aresetn(aresetn), .d(taken_d), .q(taken_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_high_water (.aclk(aclk), .aresetn(aresetn), .d(high_water_d), .q(high_water_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_waiting (.aclk(aclk), .aresetn(aresetn), .d(waiting_d), .q(waiting_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_drained (.aclk(aclk), .aresetn(aresetn), .d(drained_d), .q(drained_q));
    spacelink_tmtc_register #(.WIDTH(9), .RESET(9'h100)) u_out (.aclk(aclk), .aresetn(aresetn), .d(out_d), .q(out_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));

    spacelink_tmtc_lut_ram #(.WIDTH(9), .ADDRESS(4)) u_ram (
        .aclk(aclk),
        .write(push),
        .write_address(written_q),
        .write_data(ram_write_data),
        .read_address(taken_q),
        .read_data(ram_read_data)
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

// Delimits the frames in each CLTU's data, and checks their length, FECF and header (ECSS-E-50-04 6.6 to 6.8, 7.8).
//
// A frame's octets are counted from 0. It is judged in the four clocks after its last.
module spacelink_tmtc_checker (
    input wire aclk,
    input wire aresetn,
    // The data of each CLTU.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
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
    wire [5:0] channel_0_frame_start;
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
    reg [5:0] cursor_d;
    wire [5:0] cursor_q;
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
            cursor_d = cursor_q + 6'd1;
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
    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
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
    output wire [5:0] frame_start,
    // Its first header pointer.
    output wire [10:0] frame_pointer,
    // It stops waiting, and its data is read from now on.
    input wire take,
    // The ring is in use from `cursor` on.
    input wire is_being_read,
    // Reads the octet at `cursor`.
    input wire read,
    // The place that the reading has come to.
    input wire [5:0] cursor,
    // That octet, from the next clock on.
    output wire [7:0] read_octet
);
    // The start of an idle packet: APID 2047, and unsegmented (CCSDS 133.0-B-2 4.1.3).
    localparam [31:0] IDLE_HEADER = 32'h07FFC000;
    // Each octet of its data.
    localparam [7:0] IDLE_DATA = 8'h55;
    // The length field of one that fills a whole frame.
    localparam [11:0] LONGEST_IDLE = 12'd23;
    // The pointer of a frame in which no packet begins.
    localparam [10:0] NO_PACKET_STARTS = 11'h7FF;
    // The frame times that a part-filled frame waits.
    localparam [1:0] FLUSH_FRAMES = 2'd2;

    // The eight octets of the ring after those that are being written.
    wire [2:0] next_eight;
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
    reg [5:0] written_d;
    wire [5:0] written_q;
    // Counts the octets of the open frame.
    wire fill_ending;
    wire [4:0] fill_index;
    // Where the open frame starts.
    reg [5:0] base_d;
    wire [5:0] base_q;
    // A packet begins in the open frame.
    wire has_first_d;
    wire has_first_q;
    // Where the first does.
    reg [4:0] first_d;
    wire [4:0] first_q;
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
    reg [5:0] start_d;
    wire [5:0] start_q;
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

    assign next_eight = written_q[5:3] + 3'd1;
    assign crowded_d = (waiting_q & (next_eight == start_q[5:3])) | (is_being_read & (next_eight == cursor[5:3]));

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
            idle_length_d = LONGEST_IDLE - {7'd0, fill_index};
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
            written_d = written_q + 6'd1;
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
                pointer_d = {6'd0, first_q};
            end
        end
    end

    assign has_frame = waiting_q;
    assign frame_start = start_q;
    assign frame_pointer = pointer_q;

    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
        u_written (.aclk(aclk), .aresetn(aresetn), .d(written_d), .q(written_q));
    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0)) u_base (.aclk(aclk), .aresetn(aresetn), .d(base_d), .q(base_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_has_first (.aclk(aclk), .aresetn(aresetn), .d(has_first_d), .q(has_first_q));
    spacelink_tmtc_data_register #(.WIDTH(5)) u_first (.aclk(aclk), .d(first_d), .q(first_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_has_data (.aclk(aclk), .aresetn(aresetn), .d(has_data_d), .q(has_data_q));
    spacelink_tmtc_register #(.WIDTH(2), .RESET(2'h0)) u_age (.aclk(aclk), .aresetn(aresetn), .d(age_d), .q(age_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_completed (.aclk(aclk), .aresetn(aresetn), .d(completed_d), .q(completed_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_waiting (.aclk(aclk), .aresetn(aresetn), .d(waiting_d), .q(waiting_q));
    spacelink_tmtc_register #(.WIDTH(6), .RESET(6'h0))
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

    spacelink_tmtc_shallow_ram #(.WIDTH(8), .ADDRESS(6)) u_ring (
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
    output wire [4:0] index
);
    // The count at the last step but one of the data phase.
    localparam [4:0] DATA_PENULTIMATE = 5'd28;

    // The next step is the last but one.
    wire nearly;
    // The steps taken in this phase.
    reg [4:0] count_d;
    wire [4:0] count_q;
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
                count_d = 5'd0;
            end else begin
                count_d = count_q + 5'd1;
            end
        end
    end

    spacelink_tmtc_register #(.WIDTH(5), .RESET(5'h0))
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
    localparam [4:0] DATA_PENULTIMATE = 5'd28;

    // The next step is the last but one.
    wire nearly;
    // The steps taken in this phase.
    reg [4:0] count_d;
    wire [4:0] count_q;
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
                count_d = 5'd0;
            end else begin
                count_d = count_q + 5'd1;
            end
        end
    end

    spacelink_tmtc_register #(.WIDTH(5), .RESET(5'h0))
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
    // Ports of u_frames.
    wire frames_s_axis_tready;
    wire [7:0] frames_m_axis_tdata;
    wire frames_m_axis_tvalid;
    wire frames_m_axis_tlast;
    // Ports of u_to_bits.
    wire to_bits_s_axis_tready;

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
        .m_axis_tready(frames_s_axis_tready),
        .m_axis_tlast(ahead_m_axis_tlast)
    );

    // Gives every frame the link's fixed length: it pads a short one with zeros and drops the excess of a long one.
    spacelink_tmtc_frame_length u_frames (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(ahead_m_axis_tdata),
        .s_axis_tvalid(ahead_m_axis_tvalid),
        .s_axis_tready(frames_s_axis_tready),
        .s_axis_tlast(ahead_m_axis_tlast),
        .m_axis_tdata(frames_m_axis_tdata),
        .m_axis_tvalid(frames_m_axis_tvalid),
        .m_axis_tready(to_bits_s_axis_tready),
        .m_axis_tlast(frames_m_axis_tlast)
    );

    // Sends each beat as several, the first symbols first. The source holds the beat meanwhile.
    spacelink_tmtc_splitter u_to_bits (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(frames_m_axis_tdata),
        .s_axis_tvalid(frames_m_axis_tvalid),
        .s_axis_tready(to_bits_s_axis_tready),
        .s_axis_tlast(frames_m_axis_tlast),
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
    output wire m_axis_tlast
);
    // The output register can take a beat.
    wire room;
    // There is a beat for it.
    wire offered;
    // That beat is the input's.
    wire taken;
    // Counts the beats of the frame, and then of the check symbols.
    wire phases_step;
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
    // It ends the codeblock.
    reg last_d;
    wire last_q;
    // There is such a beat.
    reg full_d;
    wire full_q;

    assign m_axis_tdata = data_q;
    assign m_axis_tvalid = full_q;
    assign m_axis_tlast = last_q;
    assign room = ~full_q | m_axis_tready;
    assign offered = padding_q | (s_axis_tvalid & ~dropping_q);
    assign s_axis_tready = dropping_q | (room & ~padding_q);
    assign phases_step = offered & room;

    always @(*) begin
        data_d = data_q;
        last_d = last_q;
        full_d = full_q;
        if (room) begin
            full_d = offered;
            last_d = phases_ending;
            data_d = s_axis_tdata;
            if (padding_q) begin
                data_d = 8'd0;
            end
        end
    end

    assign taken = s_axis_tvalid & room & ~padding_q & ~dropping_q;
    assign dropping_d = (taken & phases_ending & ~s_axis_tlast) | (dropping_q & ~(s_axis_tvalid & s_axis_tlast));
    assign padding_d = (taken & ~phases_ending & s_axis_tlast) | (padding_q & ~(room & phases_ending));

    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_padding (.aclk(aclk), .aresetn(aresetn), .d(padding_d), .q(padding_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_tmtc_data_register #(.WIDTH(8)) u_data (.aclk(aclk), .d(data_d), .q(data_q));
    spacelink_tmtc_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(last_d), .q(last_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));

    // Counts the steps of a data phase and, if there is one, of a check phase, in turn.
    spacelink_tmtc_frames_phases u_phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(phases_step),
        .ending(phases_ending)
    );
endmodule

// Counts the steps of a data phase and, if there is one, of a check phase, in turn.
module spacelink_tmtc_frames_phases (
    input wire aclk,
    input wire aresetn,
    // Takes a step.
    input wire step,
    // Whether the next step is the last of its phase.
    output wire ending
);
    // The count at the last step but one of the data phase.
    localparam [5:0] DATA_PENULTIMATE = 6'd38;

    // The next step is the last but one.
    wire nearly;
    // The steps taken in this phase.
    reg [5:0] count_d;
    wire [5:0] count_q;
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
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // Counts the pieces of a beat.
    wire piece_step;
    wire piece_ending;
    wire [2:0] piece_index;

    assign m_axis_tdata = s_axis_tdata[~piece_index];
    assign m_axis_tvalid = s_axis_tvalid;
    assign m_axis_tlast = s_axis_tlast & piece_ending;
    assign s_axis_tready = m_axis_tready & piece_ending;
    assign piece_step = s_axis_tvalid & m_axis_tready;

    // Counts the steps of a data phase and, if there is one, of a check phase, in turn.
    spacelink_tmtc_piece_phases u_piece (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(piece_step),
        .ending(piece_ending),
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
    localparam IS_COUNTER = 7;
    localparam IS_CLCW = 8;

    // The word that is written.
    wire [6:0] write_word;
    // Its lowest octet is.
    wire writes_low;
    // The word that is read.
    wire [6:0] read_word;
    // Ports of u_counters.
    wire [4:0] counters_read_number;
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
    assign counters_read_number = read_word[4:0];

    always @(*) begin
        answer_d = answer_q;
        if (reading_q) begin
            answer_d = 32'd0;
            if (s_axil_araddr[IS_CLCW]) begin
                if (read_word[5:0] == 6'd0) begin
                    answer_d = clcw;
                end
            end else if (s_axil_araddr[IS_COUNTER]) begin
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

    // Thirty-two counters of 32 bits in a memory. A scan visits one in each clock, and adds one if its event has come
    // since the last visit. With reads from the bus in between, a round takes at most 48 clocks.
    spacelink_tmtc_counters u_counters (
        .aclk(aclk),
        .aresetn(aresetn),
        .events(events),
        .frame_done(frame_done),
        .last_verdict(last_verdict_q),
        .read(reading_q),
        .read_number(counters_read_number),
        .read_value(counters_read_value)
    );
endmodule

// Thirty-two counters of 32 bits in a memory. A scan visits one in each clock, and adds one if its event has come since
// the last visit. With reads from the bus in between, a round takes at most 48 clocks.
//
// Each round writes every counter again, so a triplicated memory heals.
module spacelink_tmtc_counters (
    input wire aclk,
    input wire aresetn,
    // A bit for each of the first sixteen counters: its event has come.
    input wire [15:0] events,
    // The decoder has decided on a frame. The other sixteen count its verdicts.
    input wire frame_done,
    // From the next clock on: that verdict.
    input wire [3:0] last_verdict,
    // The bus reads a counter, and the scan waits.
    input wire read,
    // That counter's number.
    input wire [4:0] read_number,
    // Its value.
    output reg [31:0] read_value
);
    // The counter of verdict 0.
    localparam [4:0] FIRST_VERDICT_COUNTER = 5'd16;

    // A one for the visited counter, if it is among the first sixteen.
    reg [15:0] served;
    // The visited counter is the last verdict's.
    reg serves_verdict;
    // The counters.
    wire [31:0] memory_write_data;
    reg [4:0] memory_read_address;
    wire [31:0] memory_read_data;
    // The counter that the scan visits.
    reg [4:0] visited_d;
    wire [4:0] visited_q;
    // The first round after reset is over, which has cleared the memory.
    wire cleared_d;
    wire cleared_q;
    // The events that have not been counted yet.
    wire [15:0] pending_d;
    wire [15:0] pending_q;
    // The last verdict has not.
    wire verdict_pending_d;
    wire verdict_pending_q;
    // A counter was visited a clock ago.
    wire writing_d;
    wire writing_q;
    // Its number.
    wire [4:0] number_q;
    // Its value.
    wire [31:0] value_q;
    // Its event had come.
    wire adds_d;
    wire adds_q;

    always @(*) begin
        visited_d = visited_q;
        memory_read_address = visited_q;
        served = 16'd0;
        serves_verdict = 1'b0;
        if (read) begin
            memory_read_address = read_number;
        end else begin
            visited_d = visited_q + 5'd1;
            served = 16'd1 << visited_q;
            serves_verdict = visited_q == (FIRST_VERDICT_COUNTER | {1'b0, last_verdict});
        end
    end

    always @(*) begin
        read_value = 32'd0;
        if (cleared_q) begin
            read_value = memory_read_data;
        end
    end

    assign cleared_d = cleared_q | ((&visited_q) & ~read);
    assign pending_d = events | (pending_q & ~served);
    assign verdict_pending_d = frame_done | (verdict_pending_q & ~serves_verdict);
    assign writing_d = ~read;
    wire [15:0] adds_whole = pending_q >> visited_q;
    assign adds_d = adds_whole[0] | (verdict_pending_q & serves_verdict);
    assign memory_write_data = value_q + {31'd0, adds_q};

    // Bits that nothing needs. The name tells a linter so.
    wire unused = &{adds_whole[15:1]};

    spacelink_tmtc_register #(.WIDTH(5), .RESET(5'h0))
        u_visited (.aclk(aclk), .aresetn(aresetn), .d(visited_d), .q(visited_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_cleared (.aclk(aclk), .aresetn(aresetn), .d(cleared_d), .q(cleared_q));
    spacelink_tmtc_register #(.WIDTH(16), .RESET(16'h0))
        u_pending (.aclk(aclk), .aresetn(aresetn), .d(pending_d), .q(pending_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_verdict_pending (.aclk(aclk), .aresetn(aresetn), .d(verdict_pending_d), .q(verdict_pending_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0))
        u_writing (.aclk(aclk), .aresetn(aresetn), .d(writing_d), .q(writing_q));
    spacelink_tmtc_register #(.WIDTH(5), .RESET(5'h0))
        u_number (.aclk(aclk), .aresetn(aresetn), .d(visited_q), .q(number_q));
    spacelink_tmtc_register #(.WIDTH(32), .RESET(32'h0))
        u_value (.aclk(aclk), .aresetn(aresetn), .d(read_value), .q(value_q));
    spacelink_tmtc_register #(.WIDTH(1), .RESET(1'h0)) u_adds (.aclk(aclk), .aresetn(aresetn), .d(adds_d), .q(adds_q));

    spacelink_tmtc_lut_ram #(.WIDTH(32), .ADDRESS(5)) u_memory (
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
module spacelink_tmtc_shallow_ram #(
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
    // It is too shallow to be worth a block RAM. For Yosys on PolarFire, remove the attribute.
    (* ram_style = "distributed" *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
    reg [WIDTH-1:0] state_out;

    always @(posedge aclk) if (write) state[write_address] <= write_data;
    always @(posedge aclk) if (read) state_out <= state[read_address];
    assign read_data = state_out;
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
