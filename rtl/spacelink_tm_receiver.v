// spacelink_tm_receiver: the tm_receiver core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Turns soft channel symbols into good telemetry frames: synchronization, Viterbi decoding, derandomization,
// Reed-Solomon decoding and the FECF check.
// It implements The receiving end of ESA PSS-04-103 sections 3 to 6.
//
// Configuration:
//   --rs 223
//   --interleave 5
//   --frame-length 1115
//   --basis dual
//   --randomizer 255
//   --conv 1/2
//   --convention ccsds
//   --nrz l
//   --modulation bpsk
//   --tm-decoder compact
//   --tm-fecf off
//   --tmr off
//
// The modules follow in top-down order, and the register and memory modules come last. All state is in those last
// modules; every other module is combinational logic around them. A register x is an instance u_x, with the value x_q
// and the next value x_d. An upset is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Turns soft channel symbols into good telemetry frames: synchronization, Viterbi decoding, derandomization,
// Reed-Solomon decoding and the FECF check.
//
// Connects the inner decoder, the frame synchronizer and the outer decoder, and counts the lost frames.
module spacelink_tm_receiver (
    // The only clock.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    // The reset: synchronous and active low. One cycle is enough.
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,
    // Two signed soft symbols, with the earlier in the low octet. Positive means 1, and the nominal magnitude is 32.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input wire [15:0] s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input wire s_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
    output wire s_axis_tready,
    // The good frames.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire [7:0] m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
    input wire m_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
    output wire m_axis_tlast,
    // The state of the frame synchronizer: 0 search, 1 check, 2 lock, 3 flywheel.
    output wire [1:0] lock_state,
    // High if the latest sync marker was inverted.
    output wire inverted,
    // High for one cycle when a codeblock has been stored. Its `frame_done` follows later.
    output wire codeblock_done,
    // High for one cycle when a codeblock has been judged, before its frame leaves.
    output wire frame_done,
    // Valid with `frame_done`: 0 good, 1 uncorrectable, 2 refused because the sync markers leave its position or
    // polarity in doubt, 3 wrong FECF.
    output wire [1:0] verdict,
    // The number of octets that were corrected, or 0 for a lost frame. It is valid from `frame_done` until the frame
    // has left.
    output wire [7:0] corrections,
    // High for one cycle when a codeblock is given up in lock, for a marker elsewhere.
    output wire frame_cut,
    // The number of verdicts other than 0, and of cut codeblocks, since reset, modulo 65,536.
    output wire [15:0] lost_frames,
    // The number of wrong channel symbols among the latest 4095 that were compared.
    output wire [11:0] symbol_errors
);
    // The frame is good.
    localparam [1:0] VERDICT_GOOD = 2'd0;

    // High for one cycle for each verdict that loses a frame.
    wire is_lost;
    // Ports of u_inner.
    wire inner_has_bit;
    wire inner_data_bit;
    wire inner_changes_phase;
    wire inner_compares;
    wire inner_is_wrong;
    // Ports of u_deframer.
    wire deframer_is_suspect;
    wire deframer_upright_bit;
    wire deframer_begins;
    wire deframer_ends_octet;
    wire deframer_has_begun;
    wire [9:0] deframer_doubts;
    wire deframer_escapes;
    wire deframer_is_guarded;
    // Ports of u_derandomizer.
    wire derandomizer_writes;
    wire [7:0] derandomizer_octet;
    // Ports of u_outer.
    wire outer_has_room;
    wire outer_is_port_free;
    wire outer_is_first_slot;
    wire outer_was_first_slot;
    // High while the buffer has a free slot. It falls two cycles late, which is well before the slot's first octet.
    wire has_room_q;
    // High if the latest frame in the buffer's first slot was lost. That verdict is sure to be known when the slot is
    // used again, so what depends on it does not depend on timing.
    reg has_failed_d;
    wire has_failed_q;
    // The number of lost frames.
    wire [15:0] losses_d;
    wire [15:0] losses_q;

    assign deframer_is_suspect = has_failed_q & outer_is_first_slot;
    assign is_lost = frame_done & (verdict != VERDICT_GOOD);

    always @(*) begin
        has_failed_d = has_failed_q;
        if (frame_done & outer_was_first_slot) begin
            has_failed_d = is_lost;
        end else if (inner_has_bit & deframer_escapes) begin
            has_failed_d = 1'b0;
        end
    end

    assign losses_d = losses_q + {14'd0, is_lost & frame_cut, is_lost ^ frame_cut};
    assign lost_frames = losses_q;

    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_has_room (.aclk(aclk), .aresetn(aresetn), .d(outer_has_room), .q(has_room_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_has_failed (.aclk(aclk), .aresetn(aresetn), .d(has_failed_d), .q(has_failed_q));
    spacelink_tm_receiver_register #(.WIDTH(16), .RESET(16'h0))
        u_losses (.aclk(aclk), .aresetn(aresetn), .d(losses_d), .q(losses_q));

    // Turns soft symbols into bits. It tries the pairings, puncturing phases and rotations of the symbols in turn,
    // decodes the convolutional code, and undoes NRZ-M. Without a convolutional code, the bits are the hard decisions.
    spacelink_tm_receiver_inner_decoder u_inner (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .has_room(has_room_q),
        .is_guarded(deframer_is_guarded),
        .has_bit(inner_has_bit),
        .data_bit(inner_data_bit),
        .changes_phase(inner_changes_phase),
        .compares(inner_compares),
        .is_wrong(inner_is_wrong)
    );

    // Finds the codeblocks by their attached sync markers, and notes what the markers around each one say about it.
    spacelink_tm_receiver_deframer u_deframer (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(inner_has_bit),
        .data_bit(inner_data_bit),
        .changes_phase(inner_changes_phase),
        .is_suspect(deframer_is_suspect),
        .upright_bit(deframer_upright_bit),
        .begins(deframer_begins),
        .ends_octet(deframer_ends_octet),
        .has_begun(deframer_has_begun),
        .commits(codeblock_done),
        .doubts(deframer_doubts),
        .cuts(frame_cut),
        .escapes(deframer_escapes),
        .lock_state(lock_state),
        .is_guarded(deframer_is_guarded),
        .is_inverted(inverted)
    );

    // Takes the randomizer's sequence off the bits of a codeblock, and packs them into octets (ESA PSS-04-103 6.2).
    spacelink_tm_receiver_derandomizer u_derandomizer (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(inner_has_bit),
        .data_bit(deframer_upright_bit),
        .restarts(deframer_begins),
        .ends_octet(deframer_ends_octet),
        .is_port_free(outer_is_port_free),
        .writes(derandomizer_writes),
        .octet(derandomizer_octet)
    );

    // Stores codeblocks in a buffer, corrects them there, and gives their frames. Each codeblock has a *slot* of the
    // buffer. In a receiver whose link has no Reed-Solomon code, the frames only pass through the buffer.
    spacelink_tm_receiver_compact_decoder u_outer (
        .aclk(aclk),
        .aresetn(aresetn),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast),
        .octet(derandomizer_octet),
        .writes(derandomizer_writes),
        .restarts(deframer_has_begun),
        .commits(codeblock_done),
        .doubts(deframer_doubts),
        .has_room(outer_has_room),
        .is_port_free(outer_is_port_free),
        .is_first_slot(outer_is_first_slot),
        .frame_done(frame_done),
        .verdict(verdict),
        .corrections(corrections),
        .was_first_slot(outer_was_first_slot)
    );

    // Counts the wrong symbols among each 4095 that are compared.
    spacelink_tm_receiver_error_counter u_errors (
        .aclk(aclk),
        .aresetn(aresetn),
        .compares(inner_compares),
        .is_wrong(inner_is_wrong),
        .symbol_errors(symbol_errors)
    );
endmodule

// Turns soft symbols into bits. It tries the pairings, puncturing phases and rotations of the symbols in turn, decodes
// the convolutional code, and undoes NRZ-M. Without a convolutional code, the bits are the hard decisions.
//
// All its parts advance together, one *step* for each bit.
module spacelink_tm_receiver_inner_decoder (
    input wire aclk,
    input wire aresetn,
    // Two soft symbols in each beat, with the earlier in the low octet.
    input wire [15:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    // High if the stages after this one can take another bit.
    input wire has_room,
    // High if the latest expected sync marker was found under the present hypothesis.
    input wire is_guarded,
    // High for one cycle for each bit.
    output wire has_bit,
    // With `has_bit`: the bit.
    output wire data_bit,
    // With `has_bit`: high if the hypothesis about the symbols changes.
    output wire changes_phase,
    // High for one cycle for each received symbol that is compared with the decoded bits.
    output wire compares,
    // With `compares`: high if the symbol was wrong.
    output wire is_wrong
);
    // Bit numbers, from the least significant.
    localparam HARD = 3;

    // Ports of u_symbols.
    wire symbols_step;
    wire [3:0] symbols_earlier;
    wire [3:0] symbols_later;
    // Ports of u_look_ahead.
    wire [3:0] look_ahead_delayed_earlier;
    wire [3:0] look_ahead_delayed_later;
    wire look_ahead_keeps;
    wire look_ahead_changes;
    // Ports of u_depuncturer.
    wire depuncturer_uses_beat;
    wire depuncturer_has_left_over;
    wire [3:0] depuncturer_first;
    wire [3:0] depuncturer_second;
    // Ports of u_dither.
    wire [2:0] dither_second_magnitude;
    wire [3:0] dither_dithered;
    // Ports of u_trellis.
    wire [3:0] trellis_magnitudes;
    wire [6:0] trellis_metric;
    wire trellis_is_valid;
    // Ports of u_reencoder.
    wire reencoder_hard;

    assign dither_second_magnitude = depuncturer_second[2:0];
    assign has_bit = symbols_step & trellis_is_valid;
    assign reencoder_hard = dither_dithered[HARD];
    assign compares = has_bit;

    // Quantizes and holds one beat of two soft symbols, and gives the strobe on which the decoder advances by one bit.
    spacelink_tm_receiver_symbol_input u_symbols (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .has_room(has_room),
        .uses_beat(depuncturer_uses_beat),
        .step(symbols_step),
        .earlier(symbols_earlier),
        .later(symbols_later)
    );

    // Delays the beats, and meanwhile tests their hard decisions against the parity check of the code of rate 1/2, in
    // both pairings. A burst may begin with its sync marker, which leaves no time to learn the pairing from the path
    // metrics.
    spacelink_tm_receiver_look_ahead u_look_ahead (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(symbols_step),
        .earlier(symbols_earlier),
        .later(symbols_later),
        .pairs_across_beats(depuncturer_has_left_over),
        .delayed_earlier(look_ahead_delayed_earlier),
        .delayed_later(look_ahead_delayed_later),
        .keeps(look_ahead_keeps),
        .changes(look_ahead_changes)
    );

    // Turns beats of two received symbols into the two symbols of each trellis step. A symbol that was punctured gets
    // the magnitude zero, so that it favours no path.
    spacelink_tm_receiver_depuncturer u_depuncturer (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(symbols_step),
        .earlier(look_ahead_delayed_earlier),
        .later(look_ahead_delayed_later),
        .slips(changes_phase),
        .uses_beat(depuncturer_uses_beat),
        .has_left_over(depuncturer_has_left_over),
        .first(depuncturer_first),
        .second(depuncturer_second)
    );

    // Replaces a silent input by a weak pattern that no code takes for a codeword. Silence would otherwise decode as
    // zeros, and zeros are a valid codeblock.
    spacelink_tm_receiver_dither u_dither (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(symbols_step),
        .first(depuncturer_first),
        .second_magnitude(dither_second_magnitude),
        .dithered(dither_dithered)
    );

    // Gathers the evidence against the present hypothesis about the symbols.
    spacelink_tm_receiver_phase_search u_search (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(symbols_step),
        .magnitudes(trellis_magnitudes),
        .metric(trellis_metric),
        .is_guarded(is_guarded),
        .is_advised_to_keep(look_ahead_keeps),
        .is_advised_to_change(look_ahead_changes),
        .moves_on(changes_phase)
    );

    // Finds the most likely input bits of the K=7 convolutional encoder with the Viterbi algorithm. Each step takes two
    // symbols, and gives the bit of a step that lies a fixed number of steps back.
    spacelink_tm_receiver_trellis u_trellis (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(symbols_step),
        .first(dither_dithered),
        .second(depuncturer_second),
        .magnitudes(trellis_magnitudes),
        .metric(trellis_metric),
        .decoded(data_bit),
        .is_valid(trellis_is_valid)
    );

    // Encodes the decoded bits again, and compares the first branch's symbols with those that were received.
    spacelink_tm_receiver_reencoder u_reencoder (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(symbols_step),
        .hard(reencoder_hard),
        .decoded(data_bit),
        .is_valid(trellis_is_valid),
        .is_wrong(is_wrong)
    );
endmodule

// Quantizes and holds one beat of two soft symbols, and gives the strobe on which the decoder advances by one bit.
module spacelink_tm_receiver_symbol_input (
    input wire aclk,
    input wire aresetn,
    // Two soft symbols in each beat, with the earlier in the low octet.
    input wire [15:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    // High if the stages after the decoder can take another bit.
    input wire has_room,
    // High if the next step uses the held beat up. A step of a punctured code may take only one symbol.
    input wire uses_beat,
    // High for one cycle for each step of the decoder.
    output wire step,
    // The held beat's earlier symbol, quantized.
    output wire [3:0] earlier,
    // The held beat's later symbol, quantized.
    output wire [3:0] later
);
    // Ports of u_quantizer_0.
    wire [7:0] quantizer_0_symbol;
    wire [3:0] quantizer_0_value;
    // Ports of u_quantizer_1.
    wire [7:0] quantizer_1_symbol;
    wire [3:0] quantizer_1_value;
    // The two quantized symbols, with the earlier lowest; valid while `full` is high.
    reg [7:0] beat_d;
    wire [7:0] beat_q;
    // High while a beat is held.
    reg full_d;
    wire full_q;
    // The number of cycles since the latest step, modulo 8.
    reg [2:0] cycles_d;
    wire [2:0] cycles_q;
    // High for the seven cycles after a step, in which the compact decoder works through its states.
    reg is_busy_d;
    wire is_busy_q;

    assign step = full_q & has_room & ~is_busy_q;

    always @(*) begin
        cycles_d = cycles_q;
        is_busy_d = is_busy_q;
        if (step | is_busy_q) begin
            cycles_d = cycles_q + 3'd1;
            is_busy_d = ~(&cycles_q);
        end
    end

    assign quantizer_0_symbol = s_axis_tdata[7:0];
    assign quantizer_1_symbol = s_axis_tdata[15:8];
    assign s_axis_tready = ~full_q | (step & uses_beat);

    always @(*) begin
        beat_d = beat_q;
        full_d = full_q;
        if (s_axis_tready) begin
            full_d = s_axis_tvalid;
            beat_d = {quantizer_1_value, quantizer_0_value};
        end
    end

    assign earlier = beat_q[3:0];
    assign later = beat_q[7:4];

    spacelink_tm_receiver_data_register #(.WIDTH(8)) u_beat (.aclk(aclk), .d(beat_d), .q(beat_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
    spacelink_tm_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_cycles (.aclk(aclk), .aresetn(aresetn), .d(cycles_d), .q(cycles_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_is_busy (.aclk(aclk), .aresetn(aresetn), .d(is_busy_d), .q(is_busy_q));

    // Converts a soft symbol to a hard decision and a magnitude of three bits.
    spacelink_tm_receiver_quantizer u_quantizer_0 (
        .symbol(quantizer_0_symbol),
        .value(quantizer_0_value)
    );

    // Converts a soft symbol to a hard decision and a magnitude of three bits.
    spacelink_tm_receiver_quantizer u_quantizer_1 (
        .symbol(quantizer_1_symbol),
        .value(quantizer_1_value)
    );
endmodule

// Converts a soft symbol to a hard decision and a magnitude of three bits.
module spacelink_tm_receiver_quantizer (
    // A soft symbol, in two's complement.
    input wire [7:0] symbol,
    // The quantized symbol. Bit 3 is the hard decision, and bits 2 to 0 are the magnitude.
    output wire [3:0] value
);
    // One bit of the magnitude, for each value of `half`.
    localparam [63:0] MAGNITUDE_BIT_0 = 64'h00000000003C3C3C;
    // One bit of the magnitude, for each value of `half`.
    localparam [63:0] MAGNITUDE_BIT_1 = 64'hFFFFFFFFFFC03FC0;
    // One bit of the magnitude, for each value of `half`.
    localparam [63:0] MAGNITUDE_BIT_2 = 64'hFFFFFFFFFFFFC000;

    // Half of the symbol's absolute value. For a negative symbol it is half of the ones' complement.
    reg [5:0] half;

    always @(*) begin
        half = symbol[6:1];
        if (symbol[7]) begin
            half = ~symbol[6:1];
        end
    end

    assign value = {~symbol[7], MAGNITUDE_BIT_2[half], MAGNITUDE_BIT_1[half], MAGNITUDE_BIT_0[half]};

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{symbol[0]};
endmodule

// Delays the beats, and meanwhile tests their hard decisions against the parity check of the code of rate 1/2, in both
// pairings. A burst may begin with its sync marker, which leaves no time to learn the pairing from the path metrics.
module spacelink_tm_receiver_look_ahead (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each beat.
    input wire step,
    // The beat's earlier symbol.
    input wire [3:0] earlier,
    // The beat's later symbol.
    input wire [3:0] later,
    // High if the decoder pairs each beat's earlier symbol with the previous beat's later symbol.
    input wire pairs_across_beats,
    // The earlier symbol of the delayed beat.
    output wire [3:0] delayed_earlier,
    // The later symbol of the delayed beat.
    output wire [3:0] delayed_later,
    // High if the decoder's pairing passes its checks.
    output reg keeps,
    // High if only the other pairing passes its checks.
    output wire changes
);
    // The symbols of the parity check, with the newest lowest.
    localparam [13:0] PARITY_CHECK = 14'h38F7;
    // The number of checks in a row that must hold for a pairing to count as right.
    localparam [4:0] CLEAN_CHECKS = 5'd20;
    // The number of beats in the delay line.
    localparam [5:0] LINE_BEATS = 6'd63;
    // Bit numbers, from the least significant.
    localparam HARD = 3;

    // High once the delay line is full.
    wire is_full;
    // One bit for each pairing: high if enough checks in a row have held.
    wire [1:0] is_clean;
    // The delayed beats, except the oldest.
    wire [7:0] line_d;
    wire [7:0] line_q;
    // The oldest of the delayed beats, with the earlier symbol lowest. It is zero until the delay has been filled.
    reg [7:0] oldest_d;
    wire [7:0] oldest_q;
    // The number of beats since reset, until the delay line is full.
    reg [5:0] filled_d;
    wire [5:0] filled_q;
    // The latest hard decisions, with the newest lowest.
    reg [14:0] history_d;
    wire [14:0] history_q;
    // The number of checks in a row that have held: first for pairs within a beat, and then for pairs across two.
    reg [4:0] run_0_d;
    wire [4:0] run_0_q;
    reg [4:0] run_1_d;
    wire [4:0] run_1_q;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign is_full = (filled_q & LINE_BEATS) == LINE_BEATS;
    assign line_d = {later, earlier};

    always @(*) begin
        oldest_d = oldest_q;
        filled_d = filled_q;
        if (step & is_full) begin
            oldest_d = line_q;
        end else if (step) begin
            filled_d = filled_q + 6'd1;
        end
    end

    assign delayed_earlier = oldest_q[3:0];
    assign delayed_later = oldest_q[7:4];

    always @(*) begin
        history_d = history_q;
        if (step) begin
            history_d = {history_q[12:0], earlier[HARD], later[HARD]};
        end
    end

    assign is_clean = {(run_1_q & CLEAN_CHECKS) == CLEAN_CHECKS, (run_0_q & CLEAN_CHECKS) == CLEAN_CHECKS};

    always @(*) begin
        run_0_d = run_0_q;
        if (step & ~(^(history_q[13:0] & PARITY_CHECK))) begin
            run_0_d = 5'd0;
        end else if (step & ~is_clean[0]) begin
            run_0_d = run_0_q + 5'd1;
        end
    end

    always @(*) begin
        run_1_d = run_1_q;
        if (step & ~(^(history_q[14:1] & PARITY_CHECK))) begin
            run_1_d = 5'd0;
        end else if (step & ~is_clean[1]) begin
            run_1_d = run_1_q + 5'd1;
        end
    end

    always @(*) begin
        keeps = is_clean[0];
        if (pairs_across_beats) begin
            keeps = is_clean[1];
        end
    end

    assign changes = (|is_clean) & ~keeps;

    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_oldest (.aclk(aclk), .aresetn(aresetn), .d(oldest_d), .q(oldest_q));
    spacelink_tm_receiver_register #(.WIDTH(6), .RESET(6'h0))
        u_filled (.aclk(aclk), .aresetn(aresetn), .d(filled_d), .q(filled_q));
    spacelink_tm_receiver_register #(.WIDTH(15), .RESET(15'h0))
        u_history (.aclk(aclk), .aresetn(aresetn), .d(history_d), .q(history_q));
    spacelink_tm_receiver_register #(.WIDTH(5), .RESET(5'h0))
        u_run_0 (.aclk(aclk), .aresetn(aresetn), .d(run_0_d), .q(run_0_q));
    spacelink_tm_receiver_register #(.WIDTH(5), .RESET(5'h0))
        u_run_1 (.aclk(aclk), .aresetn(aresetn), .d(run_1_d), .q(run_1_q));

    spacelink_tm_receiver_delay_line #(.WIDTH(8), .DEPTH(63)) u_line (
        .aclk(aclk),
        .shift(step),
        .d(line_d),
        .q(line_q)
    );
endmodule

// Turns beats of two received symbols into the two symbols of each trellis step. A symbol that was punctured gets the
// magnitude zero, so that it favours no path.
//
// A step takes one or two received symbols, so the later symbol of a beat may be left over for the next step. Each
// table has one bit for each position in the puncturing period, with the first position lowest.
module spacelink_tm_receiver_depuncturer (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each step.
    input wire step,
    // The earlier symbol of the beat.
    input wire [3:0] earlier,
    // The later symbol of the beat.
    input wire [3:0] later,
    // High to begin the following steps one symbol later in the puncturing period. It must be high only at position 0.
    input wire slips,
    // High if this step uses the beat up.
    output wire uses_beat,
    // High if this step begins with the later symbol of the previous beat.
    output wire has_left_over,
    // The step's symbol from the encoder's first branch.
    output reg [3:0] first,
    // The step's symbol from the encoder's second branch.
    output reg [3:0] second
);
    // The positions at which a step takes one received symbol.
    localparam [0:0] TAKES_ONE = 1'b0;
    // The positions at which a step takes two received symbols.
    localparam [0:0] TAKES_TWO = 1'b1;
    // The positions at which the first branch's symbol is punctured.
    localparam [0:0] LACKS_FIRST = 1'b0;
    // The positions at which the second branch's symbol is punctured.
    localparam [0:0] LACKS_SECOND = 1'b0;

    // The next received symbol.
    reg [3:0] oldest;
    // The received symbol after the next.
    reg [3:0] following;
    // The later symbol of the previous beat.
    reg [3:0] left_over_d;
    wire [3:0] left_over_q;
    // High while no step has taken `left_over`.
    reg is_left_d;
    wire is_left_q;

    assign has_left_over = is_left_q;

    always @(*) begin
        if (has_left_over) begin
            oldest = left_over_q;
            following = earlier;
        end else begin
            oldest = earlier;
            following = later;
        end
    end

    assign uses_beat = TAKES_TWO | (TAKES_ONE & ~has_left_over);

    always @(*) begin
        is_left_d = is_left_q;
        if (step) begin
            is_left_d = has_left_over ^ TAKES_ONE ^ slips;
        end
    end

    always @(*) begin
        left_over_d = left_over_q;
        if (step & uses_beat) begin
            left_over_d = later;
        end
    end

    always @(*) begin
        first = oldest;
        if (LACKS_FIRST) begin
            first = 4'd0;
        end
    end

    always @(*) begin
        second = oldest;
        if (TAKES_TWO) begin
            second = following;
        end else if (LACKS_SECOND) begin
            second = 4'd0;
        end
    end

    spacelink_tm_receiver_register #(.WIDTH(4), .RESET(4'h0))
        u_left_over (.aclk(aclk), .aresetn(aresetn), .d(left_over_d), .q(left_over_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_is_left (.aclk(aclk), .aresetn(aresetn), .d(is_left_d), .q(is_left_q));
endmodule

// Replaces a silent input by a weak pattern that no code takes for a codeword. Silence would otherwise decode as zeros,
// and zeros are a valid codeblock.
module spacelink_tm_receiver_dither (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each step.
    input wire step,
    // The step's first symbol. Bit 3 is the hard decision, and bits 2 to 0 are the magnitude.
    input wire [3:0] first,
    // The magnitude of the step's second symbol.
    input wire [2:0] second_magnitude,
    // `first`, or the pattern's symbol during a silence.
    output reg [3:0] dithered
);
    // The number of steps without any magnitude after which the input counts as silent.
    localparam [11:0] SHORTEST_SILENCE = 12'd32;

    // High if neither symbol has any magnitude.
    wire is_erased;
    // The number of steps in a row without any magnitude. The pattern is the parity of this count.
    reg [11:0] silent_steps_d;
    wire [11:0] silent_steps_q;
    // High once the silence has lasted long enough.
    reg is_silent_d;
    wire is_silent_q;

    assign is_erased = ~(|(first[2:0] | second_magnitude));

    always @(*) begin
        dithered = first;
        if (is_silent_q & is_erased) begin
            dithered = {^silent_steps_q, 3'd1};
        end
    end

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    always @(*) begin
        silent_steps_d = silent_steps_q;
        is_silent_d = is_silent_q;
        if (step & ~is_erased) begin
            silent_steps_d = 12'd0;
            is_silent_d = 1'b0;
        end else if (step) begin
            silent_steps_d = silent_steps_q + 12'd1;
            is_silent_d = is_silent_q | ((silent_steps_q & SHORTEST_SILENCE) == SHORTEST_SILENCE);
        end
    end

    spacelink_tm_receiver_register #(.WIDTH(12), .RESET(12'h0))
        u_silent_steps (.aclk(aclk), .aresetn(aresetn), .d(silent_steps_d), .q(silent_steps_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_is_silent (.aclk(aclk), .aresetn(aresetn), .d(is_silent_d), .q(is_silent_q));
endmodule

// Gathers the evidence against the present hypothesis about the symbols.
//
// Under a wrong hypothesis, the Viterbi decoder's best path contradicts a larger share of the symbols' magnitudes than
// under the right one. So each step adds a multiple of the growth of a path metric to the evidence, and takes off the
// step's magnitudes. The evidence never falls below zero.
module spacelink_tm_receiver_phase_search (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each step.
    input wire step,
    // The sum of the magnitudes of the previous step's symbols.
    input wire [3:0] magnitudes,
    // The path metric of state 0, three steps after the symbols.
    input wire [6:0] metric,
    // High if the latest expected sync marker was found under this hypothesis. More evidence is then needed.
    input wire is_guarded,
    // High if the look-ahead finds the present pairing right.
    input wire is_advised_to_keep,
    // High if the look-ahead finds only the other pairing right.
    input wire is_advised_to_change,
    // High if this step gives the hypothesis up.
    output wire moves_on
);
    // The evidence that ends a hypothesis under which the latest expected sync marker was not found.
    localparam [11:0] THRESHOLD = 12'd640;

    // `growth`, with its sign extended.
    reg [12:0] wide_growth;
    // `growth` times the weight.
    wire [12:0] weighted;
    // The evidence with `excess`, in two's complement.
    wire [12:0] sum;
    // High if the evidence or the time is enough to give the hypothesis up.
    wire is_enough;
    // The magnitudes of the latest three steps, with the newest lowest.
    reg [11:0] recent_d;
    wire [11:0] recent_q;
    // The previous value of `metric`.
    reg [6:0] previous_d;
    wire [6:0] previous_q;
    // The latest change of `metric`, in two's complement.
    reg [6:0] growth_d;
    wire [6:0] growth_q;
    // One step's change of the evidence, in two's complement.
    reg [12:0] excess_d;
    wire [12:0] excess_q;
    // The evidence against the hypothesis.
    reg [11:0] evidence_d;
    wire [11:0] evidence_q;
    // High when the hypothesis is to be given up at the next start of a puncturing period.
    reg doubted_d;
    wire doubted_q;

    assign moves_on = doubted_q;

    always @(*) begin
        wide_growth = {6'd0, growth_q};
        if (growth_q[6]) begin
            wide_growth = ~{6'd0, ~growth_q};
        end
    end

    assign weighted = {wide_growth[8:0], 4'd0} - {wide_growth[11:0], 1'b0};

    always @(*) begin
        recent_d = recent_q;
        previous_d = previous_q;
        growth_d = growth_q;
        excess_d = excess_q;
        if (step) begin
            recent_d = {recent_q[7:0], magnitudes};
            previous_d = metric;
            growth_d = metric - previous_q;
            excess_d = weighted - {9'd0, recent_q[11:8]};
        end
    end

    assign sum = {1'b0, evidence_q} + excess_q;

    always @(*) begin
        evidence_d = evidence_q;
        if (step & (moves_on | sum[12] | (~is_guarded & is_advised_to_keep))) begin
            evidence_d = 12'd0;
        end else if (step) begin
            evidence_d = sum[11:0];
        end
    end

    assign is_enough = (~is_guarded & is_advised_to_change) | evidence_q[11]
        | (~is_guarded & (evidence_q >= THRESHOLD));

    always @(*) begin
        doubted_d = doubted_q;
        if (step) begin
            doubted_d = ~moves_on & (doubted_q | is_enough);
        end
    end

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{wide_growth[12]};

    spacelink_tm_receiver_register #(.WIDTH(12), .RESET(12'h0))
        u_recent (.aclk(aclk), .aresetn(aresetn), .d(recent_d), .q(recent_q));
    spacelink_tm_receiver_register #(.WIDTH(7), .RESET(7'h0))
        u_previous (.aclk(aclk), .aresetn(aresetn), .d(previous_d), .q(previous_q));
    spacelink_tm_receiver_register #(.WIDTH(7), .RESET(7'h0))
        u_growth (.aclk(aclk), .aresetn(aresetn), .d(growth_d), .q(growth_q));
    spacelink_tm_receiver_register #(.WIDTH(13), .RESET(13'h0))
        u_excess (.aclk(aclk), .aresetn(aresetn), .d(excess_d), .q(excess_q));
    spacelink_tm_receiver_register #(.WIDTH(12), .RESET(12'h0))
        u_evidence (.aclk(aclk), .aresetn(aresetn), .d(evidence_d), .q(evidence_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_doubted (.aclk(aclk), .aresetn(aresetn), .d(doubted_d), .q(doubted_q));
endmodule

// Finds the most likely input bits of the K=7 convolutional encoder with the Viterbi algorithm. Each step takes two
// symbols, and gives the bit of a step that lies a fixed number of steps back.
module spacelink_tm_receiver_trellis (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each step.
    input wire step,
    // The step's first symbol. Bit 3 is the hard decision, and bits 2 to 0 are the magnitude.
    input wire [3:0] first,
    // The step's second symbol, in the same form.
    input wire [3:0] second,
    // The sum of the magnitudes of the previous step's symbols.
    output wire [3:0] magnitudes,
    // The path metric of state 0, three steps after the symbols.
    output wire [6:0] metric,
    // The next decoded bit.
    output wire decoded,
    // High from the first decoded bit after reset on.
    output wire is_valid
);
    // Ports of u_folded.
    wire folded_has_decisions;
    wire [2:0] folded_part;
    wire [7:0] folded_decisions;
    // The first symbol of the previous step.
    reg [3:0] held_first_d;
    wire [3:0] held_first_q;
    // The second symbol of the previous step.
    reg [3:0] held_second_d;
    wire [3:0] held_second_q;

    always @(*) begin
        held_first_d = held_first_q;
        held_second_d = held_second_q;
        if (step) begin
            held_first_d = first;
            held_second_d = second;
        end
    end

    assign magnitudes = {1'b0, held_first_q[2:0]} + {1'b0, held_second_q[2:0]};

    spacelink_tm_receiver_register #(.WIDTH(4), .RESET(4'h0))
        u_held_first (.aclk(aclk), .aresetn(aresetn), .d(held_first_d), .q(held_first_q));
    spacelink_tm_receiver_register #(.WIDTH(4), .RESET(4'h0))
        u_held_second (.aclk(aclk), .aresetn(aresetn), .d(held_second_d), .q(held_second_q));

    // Updates the path metrics of the 64 states in eight cycles, with four butterflies.
    spacelink_tm_receiver_folded_metrics u_folded (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .first(held_first_q),
        .second(held_second_q),
        .metric(metric),
        .has_decisions(folded_has_decisions),
        .part(folded_part),
        .decisions(folded_decisions)
    );

    // Traces the survivors back with two units that take turns, and puts their bits into the order of transmission.
    spacelink_tm_receiver_traceback u_traceback (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .has_decisions(folded_has_decisions),
        .part(folded_part),
        .decisions(folded_decisions),
        .decoded(decoded),
        .is_valid(is_valid)
    );
endmodule

// Updates the path metrics of the 64 states in eight cycles, with four butterflies.
//
// The metrics are stored in groups of four states. Cycle c reads the groups 2c and 2c + 1, and computes the groups c
// and c + 8. One memory holds the even groups and one the odd groups, so group c + 8 waits for a cycle, until its
// memory is free. Each memory has two pages, which alternate between the old and the new metrics.
module spacelink_tm_receiver_folded_metrics (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each step. Steps must be at least eight cycles apart.
    input wire step,
    // The step's first symbol.
    input wire [3:0] first,
    // The step's second symbol.
    input wire [3:0] second,
    // The path metric of state 0, two steps after the symbols.
    output wire [6:0] metric,
    // High while `decisions` is valid.
    output wire has_decisions,
    // The cycle c of the step to which `decisions` belongs.
    output wire [2:0] part,
    // The decisions of the states 4c to 4c + 3, and above them those of the states that are 32 higher. A decision is
    // high if the state's survivor comes from an odd state.
    output wire [7:0] decisions
);
    // One bit for each cycle: high if that cycle's butterflies expect the opposite first symbol to those of cycle 0.
    localparam [7:0] INVERTS_FIRST = 8'h96;
    // One bit for each cycle: high if that cycle's butterflies expect the opposite second symbol to those of cycle 0.
    localparam [7:0] INVERTS_SECOND = 8'h66;

    // The address for the group in `low`.
    wire [3:0] low_address;
    // The address for the group in `waiting`.
    wire [3:0] high_address;
    // Ports of u_branches.
    wire [3:0] branches_first;
    wire [3:0] branches_second;
    wire [15:0] branches_costs;
    // Ports of u_butterfly_0.
    wire [6:0] butterfly_0_even;
    wire [6:0] butterfly_0_odd;
    wire [3:0] butterfly_0_straight;
    wire [3:0] butterfly_0_crossing;
    wire [6:0] butterfly_0_low;
    wire [6:0] butterfly_0_high;
    wire butterfly_0_low_is_odd;
    wire butterfly_0_high_is_odd;
    // Ports of u_butterfly_1.
    wire [6:0] butterfly_1_even;
    wire [6:0] butterfly_1_odd;
    wire [3:0] butterfly_1_straight;
    wire [3:0] butterfly_1_crossing;
    wire [6:0] butterfly_1_low;
    wire [6:0] butterfly_1_high;
    wire butterfly_1_low_is_odd;
    wire butterfly_1_high_is_odd;
    // Ports of u_butterfly_2.
    wire [6:0] butterfly_2_even;
    wire [6:0] butterfly_2_odd;
    wire [3:0] butterfly_2_straight;
    wire [3:0] butterfly_2_crossing;
    wire [6:0] butterfly_2_low;
    wire [6:0] butterfly_2_high;
    wire butterfly_2_low_is_odd;
    wire butterfly_2_high_is_odd;
    // Ports of u_butterfly_3.
    wire [6:0] butterfly_3_even;
    wire [6:0] butterfly_3_odd;
    wire [3:0] butterfly_3_straight;
    wire [3:0] butterfly_3_crossing;
    wire [6:0] butterfly_3_low;
    wire [6:0] butterfly_3_high;
    wire butterfly_3_low_is_odd;
    wire butterfly_3_high_is_odd;
    // The memory of the even groups. The address is the page, and then half of the group's number.
    reg even_groups_write;
    reg [3:0] even_groups_write_address;
    reg [27:0] even_groups_write_data;
    wire [27:0] even_groups_read_data;
    // The memory of the odd groups. The address is the page, and then half of the group's number.
    reg odd_groups_write;
    reg [3:0] odd_groups_write_address;
    reg [27:0] odd_groups_write_data;
    wire [27:0] odd_groups_read_data;
    // The symbols of the latest two steps. The step that is being computed has the high octet.
    reg [15:0] symbols_d;
    wire [15:0] symbols_q;
    // The page that is read, and below it the cycle of the step.
    reg [3:0] reading_d;
    wire [3:0] reading_q;
    // `reading`, one cycle later, while the butterflies compute.
    wire [3:0] computing_q;
    // `reading`, two cycles later, while group c is written.
    wire [3:0] writing_low_q;
    // `reading`, three cycles later, while group c + 8 is written.
    wire [3:0] writing_high_q;
    // One bit for each of the four stages from `reading` on: high while the stage has work.
    wire [3:0] is_active_d;
    wire [3:0] is_active_q;
    // High once the first step after reset has written all the metrics. Until then they are read as zeros.
    reg is_filled_d;
    wire is_filled_q;
    // The four branch metrics.
    wire [15:0] costs_q;
    // The metrics of the eight states that the butterflies read.
    reg [55:0] old_d;
    wire [55:0] old_q;
    // The new metrics of group c.
    wire [27:0] low_d;
    wire [27:0] low_q;
    // The new metrics of group c + 8.
    wire [27:0] high_d;
    wire [27:0] high_q;
    // The new metrics of group c + 8, a cycle later.
    wire [27:0] waiting_q;
    // The decisions of the eight states.
    wire [7:0] survivors_d;
    wire [7:0] survivors_q;
    // The latest path metric of state 0.
    reg [6:0] state_zero_d;
    wire [6:0] state_zero_q;

    always @(*) begin
        symbols_d = symbols_q;
        if (step) begin
            symbols_d = {symbols_q[7:0], second, first};
        end
    end

    assign is_active_d = {is_active_q[2:0], step | (is_active_q[0] & ~(&reading_q[2:0]))};

    always @(*) begin
        reading_d = reading_q;
        if (is_active_q[0]) begin
            reading_d = reading_q + 4'd1;
        end
    end

    always @(*) begin
        is_filled_d = is_filled_q;
        if (&reading_q[2:0]) begin
            is_filled_d = 1'b1;
        end
    end

    always @(*) begin
        if (~is_filled_q) begin
            old_d = 56'd0;
        end else begin
            old_d = {odd_groups_read_data, even_groups_read_data};
        end
    end

    assign branches_first = {symbols_q[11] ^ INVERTS_FIRST[reading_q[2:0]], symbols_q[10:8]};
    assign branches_second = {symbols_q[15] ^ INVERTS_SECOND[reading_q[2:0]], symbols_q[14:12]};
    assign butterfly_0_even = old_q[6:0];
    assign butterfly_0_odd = old_q[13:7];
    assign butterfly_0_straight = costs_q[7:4];
    assign butterfly_0_crossing = costs_q[11:8];
    assign butterfly_1_even = old_q[20:14];
    assign butterfly_1_odd = old_q[27:21];
    assign butterfly_1_straight = costs_q[3:0];
    assign butterfly_1_crossing = costs_q[15:12];
    assign butterfly_2_even = old_q[34:28];
    assign butterfly_2_odd = old_q[41:35];
    assign butterfly_2_straight = costs_q[7:4];
    assign butterfly_2_crossing = costs_q[11:8];
    assign butterfly_3_even = old_q[48:42];
    assign butterfly_3_odd = old_q[55:49];
    assign butterfly_3_straight = costs_q[3:0];
    assign butterfly_3_crossing = costs_q[15:12];
    assign low_d = {butterfly_3_low, butterfly_2_low, butterfly_1_low, butterfly_0_low};
    assign high_d = {butterfly_3_high, butterfly_2_high, butterfly_1_high, butterfly_0_high};
    assign survivors_d = {butterfly_3_high_is_odd, butterfly_2_high_is_odd, butterfly_1_high_is_odd,
        butterfly_0_high_is_odd, butterfly_3_low_is_odd, butterfly_2_low_is_odd, butterfly_1_low_is_odd,
        butterfly_0_low_is_odd};

    // The new metrics go to the page that is not being read.
    assign low_address = {~writing_low_q[3], 1'b0, writing_low_q[2:1]};
    assign high_address = {~writing_high_q[3], 1'b1, writing_high_q[2:1]};

    always @(*) begin
        if (writing_low_q[0]) begin
            odd_groups_write = is_active_q[2];
            odd_groups_write_address = low_address;
            odd_groups_write_data = low_q;
            even_groups_write = is_active_q[3];
            even_groups_write_address = high_address;
            even_groups_write_data = waiting_q;
        end else begin
            even_groups_write = is_active_q[2];
            even_groups_write_address = low_address;
            even_groups_write_data = low_q;
            odd_groups_write = is_active_q[3];
            odd_groups_write_address = high_address;
            odd_groups_write_data = waiting_q;
        end
    end

    always @(*) begin
        state_zero_d = state_zero_q;
        if (is_active_q[2] & ~(|writing_low_q[2:0])) begin
            state_zero_d = low_q[6:0];
        end
    end

    assign metric = state_zero_q;
    assign has_decisions = is_active_q[2];
    assign part = writing_low_q[2:0];
    assign decisions = survivors_q;

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{writing_high_q[0]};

    spacelink_tm_receiver_register #(.WIDTH(16), .RESET(16'h0))
        u_symbols (.aclk(aclk), .aresetn(aresetn), .d(symbols_d), .q(symbols_q));
    spacelink_tm_receiver_register #(.WIDTH(4), .RESET(4'h0))
        u_reading (.aclk(aclk), .aresetn(aresetn), .d(reading_d), .q(reading_q));
    spacelink_tm_receiver_register #(.WIDTH(4), .RESET(4'h0))
        u_computing (.aclk(aclk), .aresetn(aresetn), .d(reading_q), .q(computing_q));
    spacelink_tm_receiver_register #(.WIDTH(4), .RESET(4'h0))
        u_writing_low (.aclk(aclk), .aresetn(aresetn), .d(computing_q), .q(writing_low_q));
    spacelink_tm_receiver_register #(.WIDTH(4), .RESET(4'h0))
        u_writing_high (.aclk(aclk), .aresetn(aresetn), .d(writing_low_q), .q(writing_high_q));
    spacelink_tm_receiver_register #(.WIDTH(4), .RESET(4'h0))
        u_is_active (.aclk(aclk), .aresetn(aresetn), .d(is_active_d), .q(is_active_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_is_filled (.aclk(aclk), .aresetn(aresetn), .d(is_filled_d), .q(is_filled_q));
    spacelink_tm_receiver_data_register #(.WIDTH(16)) u_costs (.aclk(aclk), .d(branches_costs), .q(costs_q));
    spacelink_tm_receiver_data_register #(.WIDTH(56)) u_old (.aclk(aclk), .d(old_d), .q(old_q));
    spacelink_tm_receiver_data_register #(.WIDTH(28)) u_low (.aclk(aclk), .d(low_d), .q(low_q));
    spacelink_tm_receiver_data_register #(.WIDTH(28)) u_high (.aclk(aclk), .d(high_d), .q(high_q));
    spacelink_tm_receiver_data_register #(.WIDTH(28)) u_waiting (.aclk(aclk), .d(high_q), .q(waiting_q));
    spacelink_tm_receiver_data_register #(.WIDTH(8)) u_survivors (.aclk(aclk), .d(survivors_d), .q(survivors_q));
    spacelink_tm_receiver_register #(.WIDTH(7), .RESET(7'h0))
        u_state_zero (.aclk(aclk), .aresetn(aresetn), .d(state_zero_d), .q(state_zero_q));

    // Computes the four branch metrics of a step. A branch's metric is the sum of the magnitudes of the symbols that
    // contradict it.
    spacelink_tm_receiver_branch_metrics u_branches (
        .first(branches_first),
        .second(branches_second),
        .costs(branches_costs)
    );

    // The add-compare-select of one butterfly of the trellis, in which the states 2j and 2j + 1 lead to the states j
    // and j + 32. A state is the encoder's latest six input bits, with the newest highest.
    spacelink_tm_receiver_butterfly u_butterfly_0 (
        .even(butterfly_0_even),
        .odd(butterfly_0_odd),
        .straight(butterfly_0_straight),
        .crossing(butterfly_0_crossing),
        .low(butterfly_0_low),
        .high(butterfly_0_high),
        .low_is_odd(butterfly_0_low_is_odd),
        .high_is_odd(butterfly_0_high_is_odd)
    );

    // The add-compare-select of one butterfly of the trellis, in which the states 2j and 2j + 1 lead to the states j
    // and j + 32. A state is the encoder's latest six input bits, with the newest highest.
    spacelink_tm_receiver_butterfly u_butterfly_1 (
        .even(butterfly_1_even),
        .odd(butterfly_1_odd),
        .straight(butterfly_1_straight),
        .crossing(butterfly_1_crossing),
        .low(butterfly_1_low),
        .high(butterfly_1_high),
        .low_is_odd(butterfly_1_low_is_odd),
        .high_is_odd(butterfly_1_high_is_odd)
    );

    // The add-compare-select of one butterfly of the trellis, in which the states 2j and 2j + 1 lead to the states j
    // and j + 32. A state is the encoder's latest six input bits, with the newest highest.
    spacelink_tm_receiver_butterfly u_butterfly_2 (
        .even(butterfly_2_even),
        .odd(butterfly_2_odd),
        .straight(butterfly_2_straight),
        .crossing(butterfly_2_crossing),
        .low(butterfly_2_low),
        .high(butterfly_2_high),
        .low_is_odd(butterfly_2_low_is_odd),
        .high_is_odd(butterfly_2_high_is_odd)
    );

    // The add-compare-select of one butterfly of the trellis, in which the states 2j and 2j + 1 lead to the states j
    // and j + 32. A state is the encoder's latest six input bits, with the newest highest.
    spacelink_tm_receiver_butterfly u_butterfly_3 (
        .even(butterfly_3_even),
        .odd(butterfly_3_odd),
        .straight(butterfly_3_straight),
        .crossing(butterfly_3_crossing),
        .low(butterfly_3_low),
        .high(butterfly_3_high),
        .low_is_odd(butterfly_3_low_is_odd),
        .high_is_odd(butterfly_3_high_is_odd)
    );

    spacelink_tm_receiver_lut_ram #(.WIDTH(28), .ADDRESS(4)) u_even_groups (
        .aclk(aclk),
        .write(even_groups_write),
        .write_address(even_groups_write_address),
        .write_data(even_groups_write_data),
        .read_address(reading_q),
        .read_data(even_groups_read_data)
    );

    spacelink_tm_receiver_lut_ram #(.WIDTH(28), .ADDRESS(4)) u_odd_groups (
        .aclk(aclk),
        .write(odd_groups_write),
        .write_address(odd_groups_write_address),
        .write_data(odd_groups_write_data),
        .read_address(reading_q),
        .read_data(odd_groups_read_data)
    );
endmodule

// Computes the four branch metrics of a step. A branch's metric is the sum of the magnitudes of the symbols that
// contradict it.
module spacelink_tm_receiver_branch_metrics (
    // The step's first symbol. Bit 3 is the hard decision, and bits 2 to 0 are the magnitude.
    input wire [3:0] first,
    // The step's second symbol, in the same form.
    input wire [3:0] second,
    // Four bits for each pair of expected symbols: 00 lowest, and then 01, 10 and 11.
    output wire [15:0] costs
);
    // Bit numbers, from the least significant.
    localparam HARD = 3;

    // The cost of expecting a 0 as the first symbol.
    reg [3:0] first_zero;
    // The cost of expecting a 1 as the first symbol.
    reg [3:0] first_one;
    // The cost of expecting a 0 as the second symbol.
    reg [3:0] second_zero;
    // The cost of expecting a 1 as the second symbol.
    reg [3:0] second_one;

    always @(*) begin
        if (first[HARD]) begin
            first_zero = {1'b0, first[2:0]};
            first_one = 4'd0;
        end else begin
            first_zero = 4'd0;
            first_one = {1'b0, first[2:0]};
        end
    end

    always @(*) begin
        if (second[HARD]) begin
            second_zero = {1'b0, second[2:0]};
            second_one = 4'd0;
        end else begin
            second_zero = 4'd0;
            second_one = {1'b0, second[2:0]};
        end
    end

    assign costs = {
        first_one + second_one,  // [15:12]
        first_one + second_zero,  // [11:8]
        first_zero + second_one,  // [7:4]
        first_zero + second_zero  // [3:0]
    };
endmodule

// The add-compare-select of one butterfly of the trellis, in which the states 2j and 2j + 1 lead to the states j and j
// + 32. A state is the encoder's latest six input bits, with the newest highest.
//
// The path metrics are kept modulo 128. Two paths that meet differ by less than 64, so the sign of their difference
// shows the better one.
module spacelink_tm_receiver_butterfly (
    // The path metric of state 2j before the step.
    input wire [6:0] even,
    // The path metric of state 2j + 1 before the step.
    input wire [6:0] odd,
    // The metric of the branches from 2j to j, and from 2j + 1 to j + 32.
    input wire [3:0] straight,
    // The metric of the other two branches.
    input wire [3:0] crossing,
    // The path metric of state j after the step.
    output reg [6:0] low,
    // The path metric of state j + 32 after the step.
    output reg [6:0] high,
    // High if the survivor of state j comes from the odd state. A tie goes to the even state.
    output wire low_is_odd,
    // High if the survivor of state j + 32 comes from the odd state.
    output wire high_is_odd
);
    // The metric of the path from state 2j to state j.
    wire [6:0] even_to_low;
    // The metric of the path from state 2j + 1 to state j.
    wire [6:0] odd_to_low;
    // The metric of the path from state 2j to state j + 32.
    wire [6:0] even_to_high;
    // The metric of the path from state 2j + 1 to state j + 32.
    wire [6:0] odd_to_high;

    assign even_to_low = even + {3'd0, straight};
    assign odd_to_low = odd + {3'd0, crossing};
    assign even_to_high = even + {3'd0, crossing};
    assign odd_to_high = odd + {3'd0, straight};
    wire [6:0] low_is_odd_difference = odd_to_low - even_to_low;
    assign low_is_odd = low_is_odd_difference[6];
    wire [6:0] high_is_odd_difference = odd_to_high - even_to_high;
    assign high_is_odd = high_is_odd_difference[6];

    always @(*) begin
        low = even_to_low;
        if (low_is_odd) begin
            low = odd_to_low;
        end
    end

    always @(*) begin
        high = even_to_high;
        if (high_is_odd) begin
            high = odd_to_high;
        end
    end

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{low_is_odd_difference[5:0], high_is_odd_difference[5:0]};
endmodule

// Traces the survivors back with two units that take turns, and puts their bits into the order of transmission.
//
// Each unit works on blocks of two *runs* of steps, and the blocks of the two units are one run apart. In the first run
// of a trace, the path from state 0 joins the best path. The second run gives the bits, with the newest first.
module spacelink_tm_receiver_traceback (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each step.
    input wire step,
    // High while `decisions` is valid.
    input wire has_decisions,
    // In the compact decoder, which eighth of a step's decisions is in `decisions`.
    input wire [2:0] part,
    // The decisions of a step. Each is high if its state's survivor comes from an odd state.
    input wire [7:0] decisions,
    // The next decoded bit.
    output wire decoded,
    // High from the first decoded bit after reset on.
    output wire is_valid
);
    // The position in the fifth run after reset at which the first bit leaves the reverser.
    localparam [5:0] FIRST_BIT = 6'd11;

    // Ports of u_tracer_0.
    wire [6:0] tracer_0_count;
    wire tracer_0_turns;
    wire tracer_0_descends;
    wire tracer_0_is_filled;
    wire tracer_0_traced;
    // Ports of u_tracer_1.
    wire [6:0] tracer_1_count;
    wire tracer_1_turns;
    wire tracer_1_descends;
    wire tracer_1_is_filled;
    wire tracer_1_traced;
    // Counts the steps of a run.
    wire run_ending;
    wire [5:0] run_index;
    // The number of runs so far, modulo 4.
    reg [1:0] runs_d;
    wire [1:0] runs_q;
    // High in the first step of a run.
    reg begins_run_d;
    wire begins_run_q;
    // Bit i is high once i + 1 runs have passed after reset.
    reg [3:0] filled_d;
    wire [3:0] filled_q;
    // High from the first decoded bit after reset on.
    reg valid_d;
    wire valid_q;
    // Reverses the bits of each run. Its address runs up and down in turn, and each bit is read as it is replaced.
    wire [5:0] reverser_write_address;
    reg reverser_write_data;
    wire [5:0] reverser_read_address;
    wire reverser_read_data;
    // The reverser's address, and above it the unit that gives the bits, on their way through the three steps that a
    // unit's pipeline takes.
    reg [6:0] place_0_d;
    wire [6:0] place_0_q;
    reg [6:0] place_1_d;
    wire [6:0] place_1_q;
    reg [6:0] place_2_d;
    wire [6:0] place_2_q;
    // The next decoded bit.
    reg oldest_d;
    wire oldest_q;

    always @(*) begin
        runs_d = runs_q;
        filled_d = filled_q;
        if (step & run_ending) begin
            runs_d = runs_q + 2'd1;
            filled_d = {filled_q[2:0], 1'b1};
        end
    end

    assign tracer_0_is_filled = filled_q[1];
    assign tracer_1_is_filled = filled_q[2];
    assign tracer_0_count = {runs_q[0], run_index};
    assign tracer_0_turns = begins_run_q & ~runs_q[0];
    assign tracer_0_descends = runs_q[1];
    assign tracer_1_count = {~runs_q[0], run_index};
    assign tracer_1_turns = begins_run_q & runs_q[0];
    assign tracer_1_descends = ^runs_q;
    assign reverser_write_address = place_2_q[5:0];

    always @(*) begin
        reverser_write_data = tracer_1_traced;
        if (place_2_q[6]) begin
            reverser_write_data = tracer_0_traced;
        end
    end

    assign reverser_read_address = place_2_q[5:0];

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    always @(*) begin
        begins_run_d = begins_run_q;
        valid_d = valid_q;
        place_0_d = place_0_q;
        place_1_d = place_1_q;
        place_2_d = place_2_q;
        oldest_d = oldest_q;
        if (step) begin
            begins_run_d = run_ending;
            place_0_d = {1'b0, run_index};
            if (runs_q[0]) begin
                place_0_d = ~{1'b0, run_index};
            end
            place_1_d = place_0_q;
            place_2_d = place_1_q;
            oldest_d = reverser_read_data;
            valid_d = valid_q | (filled_q[3] & ((run_index & FIRST_BIT) == FIRST_BIT));
        end
    end

    assign decoded = oldest_q;
    assign is_valid = valid_q;

    spacelink_tm_receiver_register #(.WIDTH(2), .RESET(2'h0))
        u_runs (.aclk(aclk), .aresetn(aresetn), .d(runs_d), .q(runs_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_begins_run (.aclk(aclk), .aresetn(aresetn), .d(begins_run_d), .q(begins_run_q));
    spacelink_tm_receiver_register #(.WIDTH(4), .RESET(4'h0))
        u_filled (.aclk(aclk), .aresetn(aresetn), .d(filled_d), .q(filled_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_valid (.aclk(aclk), .aresetn(aresetn), .d(valid_d), .q(valid_q));
    spacelink_tm_receiver_register #(.WIDTH(7), .RESET(7'h0))
        u_place_0 (.aclk(aclk), .aresetn(aresetn), .d(place_0_d), .q(place_0_q));
    spacelink_tm_receiver_register #(.WIDTH(7), .RESET(7'h0))
        u_place_1 (.aclk(aclk), .aresetn(aresetn), .d(place_1_d), .q(place_1_q));
    spacelink_tm_receiver_register #(.WIDTH(7), .RESET(7'h0))
        u_place_2 (.aclk(aclk), .aresetn(aresetn), .d(place_2_d), .q(place_2_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_oldest (.aclk(aclk), .aresetn(aresetn), .d(oldest_d), .q(oldest_q));

    // Stores the decisions of a block of steps, and follows the survivor of state 0 back through them while the next
    // block is stored.
    spacelink_tm_receiver_tracer u_tracer_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .count(tracer_0_count),
        .turns(tracer_0_turns),
        .descends(tracer_0_descends),
        .is_filled(tracer_0_is_filled),
        .has_decisions(has_decisions),
        .part(part),
        .decisions(decisions),
        .traced(tracer_0_traced)
    );

    // Stores the decisions of a block of steps, and follows the survivor of state 0 back through them while the next
    // block is stored.
    spacelink_tm_receiver_tracer u_tracer_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .count(tracer_1_count),
        .turns(tracer_1_turns),
        .descends(tracer_1_descends),
        .is_filled(tracer_1_is_filled),
        .has_decisions(has_decisions),
        .part(part),
        .decisions(decisions),
        .traced(tracer_1_traced)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tm_receiver_run_phases u_run (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .ending(run_ending),
        .index(run_index)
    );

    spacelink_tm_receiver_lut_ram #(.WIDTH(1), .ADDRESS(6)) u_reverser (
        .aclk(aclk),
        .write(step),
        .write_address(reverser_write_address),
        .write_data(reverser_write_data),
        .read_address(reverser_read_address),
        .read_data(reverser_read_data)
    );
endmodule

// Stores the decisions of a block of steps, and follows the survivor of state 0 back through them while the next block
// is stored.
//
// The address runs up for one block and down for the next. So each block is read in the reverse order of its writing,
// and each word is read one step before the next block overwrites it.
module spacelink_tm_receiver_tracer (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each step.
    input wire step,
    // The number of steps so far in the block.
    input wire [6:0] count,
    // High while `count` is zero.
    input wire turns,
    // High in the blocks in which the address runs down.
    input wire descends,
    // High once a whole block has been stored after reset.
    input wire is_filled,
    // High while `decisions` is valid.
    input wire has_decisions,
    // In the compact decoder, which eighth of a step's decisions is in `decisions`.
    input wire [2:0] part,
    // The decisions to store. Each is high if its state's survivor comes from an odd state.
    input wire [7:0] decisions,
    // The latest decision on the traced path, which is the encoder's input bit of six steps before that decision's
    // step.
    output wire traced
);
    // The address of the step that is read.
    reg [6:0] address;
    // The decision of `state`.
    wire decision;
    // The decisions of one block.
    wire [9:0] memory_write_address;
    wire memory_read;
    wire [9:0] memory_read_address;
    wire [7:0] memory_read_data;
    // The memory's output, registered. A block RAM's output comes too late in its cycle to drive any logic.
    reg [7:0] word_d;
    wire [7:0] word_q;
    // The address of the step that was read last, which is the next to be written.
    reg [6:0] freed_d;
    wire [6:0] freed_q;
    // In the compact decoder, the address of the step whose eight parts are being written.
    reg [6:0] filling_d;
    wire [6:0] filling_q;
    // `turns`, delayed by one, two and three steps. A block's first words are still on their way in that time.
    reg [2:0] starting_d;
    wire [2:0] starting_q;
    // The state that the traced path has reached.
    reg [5:0] state_d;
    wire [5:0] state_q;
    // The latest decision on the traced path.
    reg found_d;
    wire found_q;

    always @(*) begin
        address = count;
        if (descends) begin
            address = ~count;
        end
    end

    // At the turn, the word to read is the one that is being written. The trace does without it.
    assign memory_read = step & is_filled & ~turns;

    always @(*) begin
        filling_d = filling_q;
        if (~has_decisions | (&part)) begin
            filling_d = freed_q;
        end
    end

    assign memory_write_address = {filling_q, part};

    // Bits 4 to 2 of a state select its part. Two steps before the part is needed, they are bits 2 to 0.
    assign memory_read_address = {address, state_q[2:0]};
    assign decision = word_q[{state_q[5], state_q[1:0]}];

    always @(*) begin
        word_d = word_q;
        freed_d = freed_q;
        starting_d = starting_q;
        found_d = found_q;
        if (step) begin
            freed_d = address;
            word_d = memory_read_data;
            starting_d = {starting_q[1:0], turns};
            found_d = decision;
        end
    end

    always @(*) begin
        state_d = state_q;
        if (step & (|starting_q)) begin
            state_d = 6'd0;
        end else if (step) begin
            state_d = {state_q[4:0], decision};
        end
    end

    assign traced = found_q;

    spacelink_tm_receiver_data_register #(.WIDTH(8)) u_word (.aclk(aclk), .d(word_d), .q(word_q));
    spacelink_tm_receiver_register #(.WIDTH(7), .RESET(7'h0))
        u_freed (.aclk(aclk), .aresetn(aresetn), .d(freed_d), .q(freed_q));
    spacelink_tm_receiver_register #(.WIDTH(7), .RESET(7'h0))
        u_filling (.aclk(aclk), .aresetn(aresetn), .d(filling_d), .q(filling_q));
    spacelink_tm_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_starting (.aclk(aclk), .aresetn(aresetn), .d(starting_d), .q(starting_q));
    spacelink_tm_receiver_register #(.WIDTH(6), .RESET(6'h0))
        u_state (.aclk(aclk), .aresetn(aresetn), .d(state_d), .q(state_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_found (.aclk(aclk), .aresetn(aresetn), .d(found_d), .q(found_q));

    spacelink_tm_receiver_block_ram #(.WIDTH(8), .ADDRESS(10)) u_memory (
        .aclk(aclk),
        .write(has_decisions),
        .write_address(memory_write_address),
        .write_data(decisions),
        .read(memory_read),
        .read_address(memory_read_address),
        .read_data(memory_read_data)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tm_receiver_run_phases (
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
    localparam [5:0] DATA_PENULTIMATE = 6'd62;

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

    spacelink_tm_receiver_register #(.WIDTH(6), .RESET(6'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Encodes the decoded bits again, and compares the first branch's symbols with those that were received.
module spacelink_tm_receiver_reencoder (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each step.
    input wire step,
    // The hard decision of the step's first symbol.
    input wire hard,
    // The next decoded bit, which belongs to an earlier step.
    input wire decoded,
    // High from the first decoded bit after reset on.
    input wire is_valid,
    // High if the decoded bit's first symbol was received wrongly.
    output wire is_wrong
);
    // The connection vector of the first branch. Bit 6 taps the newest bit.
    localparam [6:0] TAPS = 7'h79;

    // The latest seven decoded bits, with the newest highest.
    wire [6:0] latest;
    // Delays the hard decisions by the latency of the Viterbi decoder.
    wire received_q;
    // The previous six decoded bits, with the newest highest.
    reg [5:0] previous_d;
    wire [5:0] previous_q;

    assign latest = {decoded, previous_q};

    always @(*) begin
        previous_d = previous_q;
        if (step & is_valid) begin
            previous_d = latest[6:1];
        end
    end

    assign is_wrong = (^(latest & TAPS)) ^ received_q;

    spacelink_tm_receiver_register #(.WIDTH(6), .RESET(6'h0))
        u_previous (.aclk(aclk), .aresetn(aresetn), .d(previous_d), .q(previous_q));

    spacelink_tm_receiver_delay_line #(.WIDTH(1), .DEPTH(268)) u_received (
        .aclk(aclk),
        .shift(step),
        .d(hard),
        .q(received_q)
    );
endmodule

// Finds the codeblocks by their attached sync markers, and notes what the markers around each one say about it.
//
// The Reed-Solomon code is cyclic, and equal octets are a codeword. So a codeblock can decode to a wrong frame if it is
// read a few octets early or late, or inverted, or from a dropout. The *doubts* guard against that. A codeblock is
// *confirmed* if the next marker follows it in the same polarity.
module spacelink_tm_receiver_deframer (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each bit.
    input wire step,
    // The next decoded bit.
    input wire data_bit,
    // With `step`: high if the hypothesis about the symbols changes.
    input wire changes_phase,
    // High if the frames under this lock may be failing. A marker inside the codeblock may then be the true one, so it
    // ends the lock.
    input wire is_suspect,
    // With `step`: the bit that the synchronizer has reached, in its true polarity.
    output wire upright_bit,
    // With `step`: high if the next bit is the first of a codeblock.
    output wire begins,
    // With `step`: high if the bit completes an octet of a codeblock.
    output wire ends_octet,
    // High for one cycle after `begins`.
    output wire has_begun,
    // High for one cycle when a codeblock is complete, and is to be decoded.
    output wire commits,
    // With `commits`, the doubts about the codeblock. Bit 0 refuses its frame. Bit 1 refuses it if one of the first
    // octets needs a correction, and bit 2 if one of the last does. Bit 3 refuses it if it needs at least as many
    // corrections as the bits from 4 up say.
    output wire [9:0] doubts,
    // High for one cycle when a codeblock is given up in lock.
    output wire cuts,
    // With `step`: high if the lock ends because of `is_suspect`.
    output wire escapes,
    // The state of the synchronizer.
    output wire [1:0] lock_state,
    // High if the latest expected marker was found, and the hypothesis about the symbols has not changed since.
    output wire is_guarded,
    // High if the latest marker was inverted.
    output wire is_inverted
);
    // No codeblock is being read.
    localparam [1:0] STATE_SEARCH = 2'd0;
    // A marker was found, and no second one has confirmed it yet.
    localparam [1:0] STATE_CHECK = 2'd1;
    // The latest marker was at its expected place.
    localparam [1:0] STATE_LOCKED = 2'd2;
    // One or two expected markers were missing, and codeblocks are read at their expected places.
    localparam [1:0] STATE_FLYWHEEL = 2'd3;
    // A mask of the latest bits whose sum is zero while a pattern lasts. Pattern 0 is a run of equal octets, as a
    // dropout gives. Pattern 1 is a frame of equal octets, with the randomizer's sequence on top from any bit on.
    localparam [16:0] PATTERN_0 = 17'h00101;
    // A mask of the latest bits whose sum is zero while a pattern lasts. Pattern 0 is a run of equal octets, as a
    // dropout gives. Pattern 1 is a frame of equal octets, with the randomizer's sequence on top from any bit on.
    localparam [16:0] PATTERN_1 = 17'h12A2B;
    // Bit numbers, from the least significant.
    localparam BREAKS_PER_OCTET_LOG2 = 5;

    // High at the last bit of an expected marker.
    wire is_due;
    // High if a marker at another place takes over from the one before the codeblock.
    wire restarts;
    // With `is_due`: high if the marker is there in the same polarity as the one before.
    reg is_confirmed;
    // With `is_due`: high if the marker is there in the other polarity.
    reg is_reversed;
    // With `begins`: high if a marker precedes the next codeblock.
    wire takes_marker;
    // Bit 0 is high if the codeblock is mostly a run of equal octets, and bit 1 if its frame is.
    wire [1:0] is_flat;
    // The least number of corrections that could explain every bit that breaks the pattern of equal octets.
    wire [5:0] too_many;
    // Ports of u_correlator.
    wire [16:0] correlator_latest;
    wire correlator_is_found;
    wire correlator_is_exact;
    wire correlator_is_upright;
    wire correlator_is_inverse;
    // Counts the bits of a codeblock, and then those of the next marker.
    wire position_restart;
    wire position_checking;
    wire position_ending;
    wire [13:0] position_index;
    // The state of the synchronizer.
    reg [1:0] state_d;
    wire [1:0] state_q;
    // High if the latest expected marker was found, and the hypothesis about the symbols has not changed since.
    reg guarded_d;
    wire guarded_q;
    // High if the latest marker was inverted.
    reg inverted_d;
    wire inverted_q;
    // High if the marker before the codeblock had no error.
    reg lead_is_exact_d;
    wire lead_is_exact_q;
    // High if the previous codeblock was read in the flywheel state too.
    reg has_coasted_d;
    wire has_coasted_q;
    // High if a marker has been found inside the codeblock.
    reg has_stray_d;
    wire has_stray_q;
    // For each pattern, the number of the codeblock's bits that break it. The count stops at its highest bit.
    reg [11:0] breaks_0_d;
    wire [11:0] breaks_0_q;
    reg [11:0] breaks_1_d;
    wire [11:0] breaks_1_q;
    // The outputs `has_begun`, `commits` and `cuts`, from the highest bit down.
    wire [2:0] strobes_d;
    wire [2:0] strobes_q;
    // The doubts about the latest codeblock.
    wire [9:0] doubted_d;
    wire [9:0] doubted_q;

    assign is_inverted = inverted_q;

    always @(*) begin
        if (is_inverted) begin
            is_confirmed = correlator_is_inverse;
            is_reversed = correlator_is_upright;
        end else begin
            is_confirmed = correlator_is_upright;
            is_reversed = correlator_is_inverse;
        end
    end

    assign is_due = position_checking & position_ending & (state_q != STATE_SEARCH);

    // Data can look like a marker. So a marker that was expected yields only to one that ends with the codeblock or
    // after it, or to one that is exact when it is not exact itself.
    assign restarts = correlator_is_found & ~is_due
        & (~guarded_q | position_checking | position_ending | (correlator_is_exact & ~lead_is_exact_q));
    assign escapes = is_due & has_stray_q & is_suspect;
    assign begins = is_due | restarts;
    assign takes_marker = (correlator_is_found | is_confirmed) & ~escapes;
    assign position_restart = step & restarts;

    always @(*) begin
        state_d = state_q;
        if (step & restarts) begin
            state_d = STATE_CHECK;
        end else if (step & is_due) begin
            if (takes_marker) begin
                state_d = STATE_LOCKED;
            end else if (escapes | has_coasted_q | (state_q == STATE_CHECK)) begin
                state_d = STATE_SEARCH;
            end else begin
                state_d = STATE_FLYWHEEL;
            end
        end
    end

    always @(*) begin
        inverted_d = inverted_q;
        lead_is_exact_d = lead_is_exact_q;
        has_coasted_d = has_coasted_q;
        if (step & begins) begin
            has_coasted_d = (state_q == STATE_FLYWHEEL) & ~takes_marker;
            lead_is_exact_d = correlator_is_exact;
            if (correlator_is_found) begin
                inverted_d = correlator_is_inverse;
            end
        end
    end

    always @(*) begin
        guarded_d = guarded_q;
        has_stray_d = has_stray_q;
        if (step) begin
            has_stray_d = ~begins & (has_stray_q | correlator_is_found);
            guarded_d = ~changes_phase & ((begins & takes_marker) | (~begins & guarded_q & (state_q != STATE_SEARCH)));
        end
    end

    assign is_flat = {~breaks_1_q[11], ~breaks_0_q[11]};

    always @(*) begin
        breaks_0_d = breaks_0_q;
        if (step & begins) begin
            breaks_0_d = 12'd0;
        end else if (step & is_flat[0] & ~position_checking & (^(correlator_latest & PATTERN_0))) begin
            breaks_0_d = breaks_0_q + 12'd1;
        end
    end

    always @(*) begin
        breaks_1_d = breaks_1_q;
        if (step & begins) begin
            breaks_1_d = 12'd0;
        end else if (step & is_flat[1] & ~position_checking & (^(correlator_latest & PATTERN_1))) begin
            breaks_1_d = breaks_1_q + 12'd1;
        end
    end

    assign too_many = breaks_1_q[BREAKS_PER_OCTET_LOG2 +: 6];
    assign doubted_d = {
        too_many,  // [9:4]
        ~(is_confirmed & guarded_q) & is_flat[1],  // [3]
        has_stray_q | (~is_confirmed & ~lead_is_exact_q),  // [2]
        has_stray_q | ~correlator_is_found,  // [1]
        is_reversed | is_flat[0] | (~is_confirmed & (state_q == STATE_FLYWHEEL))  // [0]
    };
    assign strobes_d = {step & begins, step & is_due & ~escapes, step & (restarts | escapes)
        & (state_q == STATE_LOCKED)};
    assign upright_bit = correlator_latest[0] ^ is_inverted;
    assign ends_octet = ~position_checking & (&position_index[2:0]) & (state_q != STATE_SEARCH);
    assign has_begun = strobes_q[2];
    assign commits = strobes_q[1];
    assign cuts = strobes_q[0];
    assign doubts = doubted_q;
    assign lock_state = state_q;
    assign is_guarded = guarded_q;

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{position_index[13:3]};

    spacelink_tm_receiver_register #(.WIDTH(2), .RESET(2'h0))
        u_state (.aclk(aclk), .aresetn(aresetn), .d(state_d), .q(state_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_guarded (.aclk(aclk), .aresetn(aresetn), .d(guarded_d), .q(guarded_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_inverted (.aclk(aclk), .aresetn(aresetn), .d(inverted_d), .q(inverted_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_lead_is_exact (.aclk(aclk), .aresetn(aresetn), .d(lead_is_exact_d), .q(lead_is_exact_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_has_coasted (.aclk(aclk), .aresetn(aresetn), .d(has_coasted_d), .q(has_coasted_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_has_stray (.aclk(aclk), .aresetn(aresetn), .d(has_stray_d), .q(has_stray_q));
    spacelink_tm_receiver_register #(.WIDTH(12), .RESET(12'h0))
        u_breaks_0 (.aclk(aclk), .aresetn(aresetn), .d(breaks_0_d), .q(breaks_0_q));
    spacelink_tm_receiver_register #(.WIDTH(12), .RESET(12'h0))
        u_breaks_1 (.aclk(aclk), .aresetn(aresetn), .d(breaks_1_d), .q(breaks_1_q));
    spacelink_tm_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_strobes (.aclk(aclk), .aresetn(aresetn), .d(strobes_d), .q(strobes_q));
    spacelink_tm_receiver_register #(.WIDTH(10), .RESET(10'h0))
        u_doubted (.aclk(aclk), .aresetn(aresetn), .d(doubted_d), .q(doubted_q));

    // Counts the bits in which the latest decoded bits differ from the attached sync marker (ESA PSS-04-103 5.3.3). The
    // outputs describe the window that ends with bit 0 of `latest`.
    spacelink_tm_receiver_correlator u_correlator (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .data_bit(data_bit),
        .latest(correlator_latest),
        .is_found(correlator_is_found),
        .is_exact(correlator_is_exact),
        .is_upright(correlator_is_upright),
        .is_inverse(correlator_is_inverse)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tm_receiver_position_phases u_position (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .restart(position_restart),
        .checking(position_checking),
        .ending(position_ending),
        .index(position_index)
    );
endmodule

// Counts the bits in which the latest decoded bits differ from the attached sync marker (ESA PSS-04-103 5.3.3). The
// outputs describe the window that ends with bit 0 of `latest`.
module spacelink_tm_receiver_correlator (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each bit.
    input wire step,
    // The next bit.
    input wire data_bit,
    // The bits that the other outputs describe, with the newest lowest. They follow the input by four steps.
    output wire [16:0] latest,
    // High if the window is the marker or its inverse, with few enough errors to be believed at any place.
    output wire is_found,
    // High if the window is the marker or its inverse, without any error.
    output wire is_exact,
    // High if the window is the marker, with few enough errors to be believed at the expected place.
    output wire is_upright,
    // High if the window is the marker's inverse, with few enough errors to be believed at the expected place.
    output wire is_inverse
);
    // The attached sync marker, with the first bit highest.
    localparam [31:0] MARKER = 32'h1ACFFC1D;
    // One bit of the number of ones in a group, for each value of the group.
    localparam [63:0] WEIGHT_BIT_0 = 64'h6996966996696996;
    // One bit of the number of ones in a group, for each value of the group.
    localparam [63:0] WEIGHT_BIT_1 = 64'h8117177E177E7EE8;
    // One bit of the number of ones in a group, for each value of the group.
    localparam [63:0] WEIGHT_BIT_2 = 64'hFEE8E880E8808000;
    // One bit for each number of differing bits: high if the marker is found at any place.
    localparam [63:0] FOUND_AT = 64'h00000007C0000007;
    // One bit for each number of differing bits: high if the marker is exact.
    localparam [63:0] EXACT_AT = 64'h0000000100000001;
    // One bit for each number of differing bits: high if the marker counts at its expected place.
    localparam [63:0] UPRIGHT_AT = 64'h00000000000000FF;
    // One bit for each number of differing bits: high if the marker's inverse counts at the expected place.
    localparam [63:0] INVERSE_AT = 64'hFFFFFFFFFE000000;

    // High for each bit of the window that differs from the marker.
    wire [31:0] differences;
    // The sum of the groups' counts.
    wire [5:0] total;
    // The latest bits, with the newest lowest.
    reg [31:0] window_d;
    wire [31:0] window_q;
    // The number of differing bits in one group of the window.
    reg [2:0] group_0_d;
    wire [2:0] group_0_q;
    reg [2:0] group_1_d;
    wire [2:0] group_1_q;
    reg [2:0] group_2_d;
    wire [2:0] group_2_q;
    reg [2:0] group_3_d;
    wire [2:0] group_3_q;
    reg [2:0] group_4_d;
    wire [2:0] group_4_q;
    reg [2:0] group_5_d;
    wire [2:0] group_5_q;
    // The number of differing bits in the whole window.
    reg [5:0] errors_d;
    wire [5:0] errors_q;
    // The outputs `is_found`, `is_exact`, `is_upright` and `is_inverse`, from the highest bit down.
    reg [3:0] flags_d;
    wire [3:0] flags_q;

    assign differences = window_q ^ MARKER;
    assign total = {1'b0, {1'b0, {1'b0, group_0_q} + {1'b0, group_1_q}} + {2'd0, group_2_q}} + {3'd0, group_3_q}
        + {3'd0, group_4_q} + {3'd0, group_5_q};

    always @(*) begin
        window_d = window_q;
        group_0_d = group_0_q;
        group_1_d = group_1_q;
        group_2_d = group_2_q;
        group_3_d = group_3_q;
        group_4_d = group_4_q;
        group_5_d = group_5_q;
        errors_d = errors_q;
        flags_d = flags_q;
        if (step) begin
            window_d = {window_q[30:0], data_bit};
            group_0_d = {WEIGHT_BIT_2[differences[5:0]], WEIGHT_BIT_1[differences[5:0]],
                WEIGHT_BIT_0[differences[5:0]]};
            group_1_d = {WEIGHT_BIT_2[differences[11:6]], WEIGHT_BIT_1[differences[11:6]],
                WEIGHT_BIT_0[differences[11:6]]};
            group_2_d = {WEIGHT_BIT_2[differences[17:12]], WEIGHT_BIT_1[differences[17:12]],
                WEIGHT_BIT_0[differences[17:12]]};
            group_3_d = {WEIGHT_BIT_2[differences[23:18]], WEIGHT_BIT_1[differences[23:18]],
                WEIGHT_BIT_0[differences[23:18]]};
            group_4_d = {WEIGHT_BIT_2[differences[29:24]], WEIGHT_BIT_1[differences[29:24]],
                WEIGHT_BIT_0[differences[29:24]]};
            group_5_d = {WEIGHT_BIT_2[{4'd0, differences[31:30]}], WEIGHT_BIT_1[{4'd0, differences[31:30]}],
                WEIGHT_BIT_0[{4'd0, differences[31:30]}]};
            errors_d = total;
            flags_d = {FOUND_AT[errors_q], EXACT_AT[errors_q], UPRIGHT_AT[errors_q], INVERSE_AT[errors_q]};
        end
    end

    assign latest = window_q[19:3];
    assign is_found = flags_q[3];
    assign is_exact = flags_q[2];
    assign is_upright = flags_q[1];
    assign is_inverse = flags_q[0];

    spacelink_tm_receiver_register #(.WIDTH(32), .RESET(32'h0))
        u_window (.aclk(aclk), .aresetn(aresetn), .d(window_d), .q(window_q));
    spacelink_tm_receiver_register #(.WIDTH(3), .RESET(3'h4))
        u_group_0 (.aclk(aclk), .aresetn(aresetn), .d(group_0_d), .q(group_0_q));
    spacelink_tm_receiver_register #(.WIDTH(3), .RESET(3'h2))
        u_group_1 (.aclk(aclk), .aresetn(aresetn), .d(group_1_d), .q(group_1_q));
    spacelink_tm_receiver_register #(.WIDTH(3), .RESET(3'h6))
        u_group_2 (.aclk(aclk), .aresetn(aresetn), .d(group_2_d), .q(group_2_q));
    spacelink_tm_receiver_register #(.WIDTH(3), .RESET(3'h4))
        u_group_3 (.aclk(aclk), .aresetn(aresetn), .d(group_3_d), .q(group_3_q));
    spacelink_tm_receiver_register #(.WIDTH(3), .RESET(3'h3))
        u_group_4 (.aclk(aclk), .aresetn(aresetn), .d(group_4_d), .q(group_4_q));
    spacelink_tm_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_group_5 (.aclk(aclk), .aresetn(aresetn), .d(group_5_d), .q(group_5_q));
    spacelink_tm_receiver_register #(.WIDTH(6), .RESET(6'h13))
        u_errors (.aclk(aclk), .aresetn(aresetn), .d(errors_d), .q(errors_q));
    spacelink_tm_receiver_register #(.WIDTH(4), .RESET(4'h0))
        u_flags (.aclk(aclk), .aresetn(aresetn), .d(flags_d), .q(flags_q));
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tm_receiver_position_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // Returns the counter to the start of the data phase.
    input wire restart,
    // High during the check phase.
    output wire checking,
    // High if the next step is the last of its phase.
    output wire ending,
    // The number of steps taken in the current phase.
    output wire [13:0] index
);
    // The count at the last step but one of the data phase.
    localparam [13:0] DATA_PENULTIMATE = 14'd10198;
    // The count at the last step but one of the check phase.
    localparam [13:0] CHECK_PENULTIMATE = 14'd30;

    // High if the next step is the last but one of its phase.
    reg is_penultimate;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [13:0] count_d;
    wire [13:0] count_q;
    // High during the check phase.
    reg check_d;
    wire check_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign checking = check_q;
    assign ending = last_q;
    assign index = count_q;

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
        if (restart) begin
            check_d = 1'b0;
            last_d = 1'b0;
        end else if (step) begin
            check_d = check_q ^ last_q;
            last_d = ~last_q & is_penultimate;
        end
    end

    always @(*) begin
        count_d = count_q;
        if (restart | (step & last_q)) begin
            count_d = 14'd0;
        end else if (step) begin
            count_d = count_q + 14'd1;
        end
    end

    spacelink_tm_receiver_register #(.WIDTH(14), .RESET(14'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Takes the randomizer's sequence off the bits of a codeblock, and packs them into octets (ESA PSS-04-103 6.2).
module spacelink_tm_receiver_derandomizer (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each bit.
    input wire step,
    // The bit, in its true polarity.
    input wire data_bit,
    // With `step`: high if the next bit is the first of a codeblock.
    input wire restarts,
    // With `step`: high if the bit completes an octet of the codeblock.
    input wire ends_octet,
    // High if the buffer can take an octet in this cycle.
    input wire is_port_free,
    // High for one cycle to store `octet`.
    output wire writes,
    // The derandomized octet.
    output wire [7:0] octet
);
    // The randomizer's polynomial without its highest term. Bit i is the coefficient of x^i.
    localparam [7:0] TAPS = 8'hA9;
    // The first bits of the randomizer's sequence, with the first lowest.
    localparam [7:0] START = 8'hFF;

    // The latest eight derandomized bits, including this step's.
    wire [7:0] latest;
    // The next bits of the randomizer's sequence, with the first lowest.
    reg [7:0] ahead_d;
    wire [7:0] ahead_q;
    // The latest seven derandomized bits, with the newest lowest.
    reg [6:0] gathered_d;
    wire [6:0] gathered_q;
    // The latest complete octet.
    reg [7:0] complete_d;
    wire [7:0] complete_q;
    // High while `complete` waits to be stored.
    reg waiting_d;
    wire waiting_q;

    assign latest = {gathered_q, data_bit ^ ahead_q[0]};

    always @(*) begin
        ahead_d = ahead_q;
        if (step & restarts) begin
            ahead_d = START;
        end else if (step) begin
            ahead_d = {^(ahead_q & TAPS), ahead_q[7:1]};
        end
    end

    always @(*) begin
        gathered_d = gathered_q;
        if (step) begin
            gathered_d = latest[6:0];
        end
    end

    always @(*) begin
        complete_d = complete_q;
        waiting_d = waiting_q;
        if (step & ends_octet) begin
            complete_d = latest;
            waiting_d = ~restarts;
        end else if (is_port_free) begin
            waiting_d = 1'b0;
        end
    end

    assign writes = waiting_q & is_port_free;
    assign octet = complete_q;

    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'hFF))
        u_ahead (.aclk(aclk), .aresetn(aresetn), .d(ahead_d), .q(ahead_q));
    spacelink_tm_receiver_data_register #(.WIDTH(7)) u_gathered (.aclk(aclk), .d(gathered_d), .q(gathered_q));
    spacelink_tm_receiver_data_register #(.WIDTH(8)) u_complete (.aclk(aclk), .d(complete_d), .q(complete_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_waiting (.aclk(aclk), .aresetn(aresetn), .d(waiting_d), .q(waiting_q));
endmodule

// Stores codeblocks in a buffer, corrects them there, and gives their frames. Each codeblock has a *slot* of the
// buffer. In a receiver whose link has no Reed-Solomon code, the frames only pass through the buffer.
module spacelink_tm_receiver_compact_decoder (
    input wire aclk,
    input wire aresetn,
    // The frames.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // The next octet of the codeblock.
    input wire [7:0] octet,
    // High to store `octet`. It may be high only with `has_room` and `is_port_free`.
    input wire writes,
    // High for one cycle to begin the codeblock again.
    input wire restarts,
    // High for one cycle, with or after a codeblock's last octet, to have it decoded.
    input wire commits,
    // With `commits`, the doubts about the codeblock. Bit 0 refuses its frame. Bit 1 refuses it if one of the first
    // octets needs a correction, and bit 2 if one of the last does. Bit 3 refuses it if it needs at least as many
    // corrections as the bits from 4 up say.
    input wire [9:0] doubts,
    // High while a slot is free for the codeblock.
    output wire has_room,
    // Low for one cycle while a correction is written.
    output wire is_port_free,
    // High while the codeblock goes to the buffer's first slot.
    output wire is_first_slot,
    // High for one cycle when `verdict` and `corrections` have their values for the next frame.
    output wire frame_done,
    // The frame's verdict. It stays until the frame has left.
    output wire [1:0] verdict,
    // The number of octets that were corrected, or 0 for a lost frame. It stays until the frame has left.
    output wire [7:0] corrections,
    // With `frame_done`: high if the frame was in the buffer's first slot.
    output wire was_first_slot
);
    // Gives the address of the next input octet.
    wire cursor_restart;
    wire [12:0] cursor_address;
    wire [2:0] cursor_slots_done;
    // The codeblocks.
    reg buffer_write;
    reg [12:0] buffer_write_address;
    reg [7:0] buffer_write_data;
    reg buffer_read;
    reg [12:0] buffer_read_address;
    wire [7:0] buffer_read_data;
    // For each slot: the number of corrected octets, and above it the verdict in two bits.
    wire [1:0] outcomes_read_address;
    wire [9:0] outcomes_read_data;
    // Ports of u_corrector.
    wire corrector_owns_port;
    wire corrector_reads;
    wire [12:0] corrector_read_address;
    wire corrector_writes;
    wire [12:0] corrector_write_address;
    wire [7:0] corrector_corrected;
    wire corrector_judges;
    wire [1:0] corrector_slot;
    wire [9:0] corrector_outcome;
    wire [2:0] corrector_decoded;
    // Ports of u_reader.
    wire reader_may_read;
    wire reader_reads;
    wire [12:0] reader_address;
    wire [2:0] reader_released;
    // The buffer's output, registered. A block RAM's output comes too late in its cycle to drive any logic.
    wire [7:0] fetched_q;

    assign cursor_restart = restarts | commits;
    wire [2:0] has_room_difference = cursor_slots_done - reader_released;
    assign has_room = ~has_room_difference[2];
    assign is_first_slot = ~(|cursor_slots_done[1:0]);
    assign is_port_free = ~corrector_writes;

    always @(*) begin
        buffer_write = writes;
        buffer_write_address = cursor_address;
        buffer_write_data = octet;
        if (corrector_writes) begin
            buffer_write = 1'b1;
            buffer_write_address = corrector_write_address;
            buffer_write_data = corrector_corrected;
        end
    end

    assign reader_may_read = ~corrector_owns_port;

    always @(*) begin
        buffer_read = reader_reads;
        buffer_read_address = reader_address;
        if (corrector_owns_port) begin
            buffer_read = corrector_reads;
            buffer_read_address = corrector_read_address;
        end
    end

    assign outcomes_read_address = reader_released[1:0];

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{has_room_difference[1:0]};

    spacelink_tm_receiver_data_register #(.WIDTH(8)) u_fetched (.aclk(aclk), .d(buffer_read_data), .q(fetched_q));

    // Steps through the octets of a buffer's slots in the order of transmission. Each slot holds one codeblock, with a
    // column for each interleaved codeword and a row for each position in a codeword.
    spacelink_tm_receiver_codeblock_cursor u_cursor (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(writes),
        .restart(cursor_restart),
        .next_slot(commits),
        .address(cursor_address),
        .slots_done(cursor_slots_done)
    );

    spacelink_tm_receiver_block_ram #(.WIDTH(8), .ADDRESS(13)) u_buffer (
        .aclk(aclk),
        .write(buffer_write),
        .write_address(buffer_write_address),
        .write_data(buffer_write_data),
        .read(buffer_read),
        .read_address(buffer_read_address),
        .read_data(buffer_read_data)
    );

    spacelink_tm_receiver_lut_ram #(.WIDTH(10), .ADDRESS(2)) u_outcomes (
        .aclk(aclk),
        .write(corrector_judges),
        .write_address(corrector_slot),
        .write_data(corrector_outcome),
        .read_address(outcomes_read_address),
        .read_data(outcomes_read_data)
    );

    // Corrects the codeblocks in the buffer, at one symbol in eight cycles. Three codewords are in work at a time: one
    // gives its syndromes, one is in the key equation solver, and one is searched for its errors.
    spacelink_tm_receiver_corrector u_corrector (
        .aclk(aclk),
        .aresetn(aresetn),
        .stored(cursor_slots_done),
        .commits(commits),
        .doubts(doubts),
        .fetched(fetched_q),
        .owns_port(corrector_owns_port),
        .reads(corrector_reads),
        .read_address(corrector_read_address),
        .writes(corrector_writes),
        .write_address(corrector_write_address),
        .corrected(corrector_corrected),
        .judges(corrector_judges),
        .slot(corrector_slot),
        .outcome(corrector_outcome),
        .decoded(corrector_decoded)
    );

    // Reads each decoded frame from the buffer, and gives it on a stream. A frame with a FECF is read twice, so that it
    // is checked before its first octet leaves.
    spacelink_tm_receiver_frame_reader u_reader (
        .aclk(aclk),
        .aresetn(aresetn),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast),
        .decoded(corrector_decoded),
        .outcome(outcomes_read_data),
        .may_read(reader_may_read),
        .fetched(fetched_q),
        .reads(reader_reads),
        .address(reader_address),
        .released(reader_released),
        .frame_done(frame_done),
        .verdict(verdict),
        .corrections(corrections),
        .was_first_slot(was_first_slot)
    );
endmodule

// Steps through the octets of a buffer's slots in the order of transmission. Each slot holds one codeblock, with a
// column for each interleaved codeword and a row for each position in a codeword.
module spacelink_tm_receiver_codeblock_cursor (
    input wire aclk,
    input wire aresetn,
    // High for one cycle to move to the next octet. After the last octet, that is the first again.
    input wire step,
    // High for one cycle to return to the first octet.
    input wire restart,
    // High for one cycle to move to the next slot.
    input wire next_slot,
    // The octet's address: the slot, then the row, and then the column.
    output wire [12:0] address,
    // The number of slots that have been left, modulo twice the number of slots.
    output wire [2:0] slots_done
);
    // The first row, which follows the virtual fill.
    localparam [7:0] FIRST_ROW = 8'd0;
    // The last row.
    localparam [7:0] LAST_ROW = 8'd254;

    // High at the last octet.
    wire is_last;
    // Counts the columns.
    wire column_ending;
    wire [2:0] column_index;
    // The row.
    reg [7:0] row_d;
    wire [7:0] row_q;
    // The number of slots that have been left.
    reg [2:0] slots_d;
    wire [2:0] slots_q;

    assign address = {slots_q[1:0], row_q, column_index};

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign is_last = column_ending & ((row_q & LAST_ROW) == LAST_ROW);

    always @(*) begin
        row_d = row_q;
        if (restart | (step & is_last)) begin
            row_d = FIRST_ROW;
        end else if (step & column_ending) begin
            row_d = row_q + 8'd1;
        end
    end

    always @(*) begin
        slots_d = slots_q;
        if (next_slot) begin
            slots_d = slots_q + 3'd1;
        end
    end

    assign slots_done = slots_q;

    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_row (.aclk(aclk), .aresetn(aresetn), .d(row_d), .q(row_q));
    spacelink_tm_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_slots (.aclk(aclk), .aresetn(aresetn), .d(slots_d), .q(slots_q));

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tm_receiver_column_phases u_column (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .restart(restart),
        .ending(column_ending),
        .index(column_index)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tm_receiver_column_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // Returns the counter to the start of the data phase.
    input wire restart,
    // High if the next step is the last of its phase.
    output wire ending,
    // The number of steps taken in the current phase.
    output wire [2:0] index
);
    // The count at the last step but one of the data phase.
    localparam [2:0] DATA_PENULTIMATE = 3'd3;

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
        if (restart) begin
            last_d = 1'b0;
        end else if (step) begin
            last_d = ~last_q & is_penultimate;
        end
    end

    always @(*) begin
        count_d = count_q;
        if (restart) begin
            count_d = 3'd0;
        end else if (step) begin
            // A short counter is faster with a mask than with a synchronous clear.
            count_d = (count_q + 3'd1) & count_mask;
        end
    end

    spacelink_tm_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Corrects the codeblocks in the buffer, at one symbol in eight cycles. Three codewords are in work at a time: one
// gives its syndromes, one is in the key equation solver, and one is searched for its errors.
//
// In each symbol time, cycle 4 reads the symbol that may need a correction, cycle 5 reads a symbol for the syndromes,
// and cycle 6 writes the correction. The buffer's ports are free in the other cycles.
module spacelink_tm_receiver_corrector (
    input wire aclk,
    input wire aresetn,
    // The number of codeblocks that have been stored, modulo twice the number of slots.
    input wire [2:0] stored,
    // High for one cycle as a codeblock is stored.
    input wire commits,
    // With `commits`: the doubts about the codeblock.
    input wire [9:0] doubts,
    // The octet that was read from the buffer two cycles ago.
    input wire [7:0] fetched,
    // High in the cycles in which the buffer's read port belongs to this block.
    output wire owns_port,
    // High to read the buffer.
    output reg reads,
    // The address to read.
    output reg [12:0] read_address,
    // High to write `corrected` to the buffer.
    output wire writes,
    // The address to write.
    output wire [12:0] write_address,
    // The corrected octet.
    output wire [7:0] corrected,
    // High for one cycle when a codeblock has been judged.
    output wire judges,
    // With `judges`: the codeblock's slot.
    output wire [1:0] slot,
    // With `judges`: the number of corrected octets, and above it the verdict in two bits.
    output wire [9:0] outcome,
    // The number of codeblocks that have been judged, modulo twice the number of slots.
    output wire [2:0] decoded
);
    // The symbol time of a period in whose last cycle the solver gives its first result.
    localparam [7:0] FIRST_RESULT = 8'd219;

    // Ports of u_scheduler.
    wire scheduler_step;
    wire [7:0] scheduler_row;
    wire scheduler_is_first;
    wire scheduler_reads;
    wire [12:0] scheduler_address;
    wire [18:0] scheduler_job;
    // Ports of u_from_channel.
    wire [7:0] from_channel_y;
    // Ports of u_syndromes.
    reg [7:0] syndromes_symbol;
    wire syndromes_starts;
    wire [7:0] syndromes_syndrome;
    // Ports of u_solver.
    wire [7:0] solver_results;
    wire [5:0] solver_margin;
    // Ports of u_search.
    wire search_announces;
    wire search_is_first;
    wire search_is_root;
    wire [7:0] search_odd_terms;
    wire [7:0] search_evaluator;
    // Ports of u_forney.
    wire forney_was_first;
    wire forney_was_root;
    wire [7:0] forney_error;
    // Ports of u_tally.
    wire tally_step;
    wire tally_is_stored;
    // The cycle within the symbol time.
    wire [2:0] turn_d;
    wire [2:0] turn_q;
    // High in a cycle in which a correction is written.
    wire correcting_d;
    wire correcting_q;

    assign turn_d = turn_q + 3'd1;
    assign scheduler_step = &turn_q;

    always @(*) begin
        syndromes_symbol = from_channel_y;
        if (~scheduler_reads) begin
            syndromes_symbol = 8'd0;
        end
    end

    assign search_announces = scheduler_row == FIRST_RESULT;
    assign tally_step = &turn_q;
    assign owns_port = turn_q[2:1] == 2'd2;

    always @(*) begin
        if (turn_q[0]) begin
            reads = scheduler_reads;
            read_address = scheduler_address;
        end else begin
            reads = tally_is_stored;
            read_address = write_address;
        end
    end

    // The first position of a search is a check symbol, which needs no correction.
    assign correcting_d = (turn_q == 3'd5) & forney_was_root & ~forney_was_first & tally_is_stored;
    assign writes = correcting_q;
    assign corrected = fetched ^ forney_error;

    spacelink_tm_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_turn (.aclk(aclk), .aresetn(aresetn), .d(turn_d), .q(turn_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_correcting (.aclk(aclk), .aresetn(aresetn), .d(correcting_d), .q(correcting_q));

    // Reads one codeword from the buffer in each *period* of 255 steps, which de-interleaves the codeblocks.
    spacelink_tm_receiver_scheduler u_scheduler (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(scheduler_step),
        .stored(stored),
        .commits(commits),
        .doubts(doubts),
        .row(scheduler_row),
        .is_first(scheduler_is_first),
        .reads(scheduler_reads),
        .address(scheduler_address),
        .job(scheduler_job)
    );

    // Converts a symbol from the dual basis to the conventional basis (ESA PSS-04-103 appendix B).
    spacelink_tm_receiver_from_dual_basis u_from_channel (
        .x(fetched),
        .y(from_channel_y)
    );

    // Computes the syndromes of a codeword at one symbol in eight cycles, with one multiplier for each eight syndromes.
    spacelink_tm_receiver_folded_syndromes u_syndromes (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn_q),
        .symbol(syndromes_symbol),
        .is_first(scheduler_is_first),
        .starts(syndromes_starts),
        .syndrome(syndromes_syndrome)
    );

    // Solves the key equation of a code that corrects t errors, by the reformulated inversionless Berlekamp-Massey
    // algorithm of Sarwate and Shanbhag. The algorithm has 3t + 1 cells, which are divided among the lanes.
    spacelink_tm_receiver_solver u_solver (
        .aclk(aclk),
        .aresetn(aresetn),
        .starts(syndromes_starts),
        .syndromes(syndromes_syndrome),
        .results(solver_results),
        .margin(solver_margin)
    );

    // Evaluates the error locator and the error evaluator at one position of the codeword in eight cycles (the Chien
    // search). The first position is the codeword's last symbol, and the others follow in the order of transmission.
    spacelink_tm_receiver_folded_search u_search (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn_q),
        .announces(search_announces),
        .coefficient(solver_results),
        .is_first(search_is_first),
        .is_root(search_is_root),
        .odd_terms(search_odd_terms),
        .evaluator(search_evaluator)
    );

    // Computes the value of an error by Forney's formula: the error evaluator, divided by the error locator's terms of
    // odd degree. The outputs follow the inputs by three steps.
    spacelink_tm_receiver_forney u_forney (
        .aclk(aclk),
        .aresetn(aresetn),
        .is_first(search_is_first),
        .is_root(search_is_root),
        .odd_terms(search_odd_terms),
        .evaluator(search_evaluator),
        .was_first(forney_was_first),
        .was_root(forney_was_root),
        .error(forney_error)
    );

    // Follows the Chien search through each codeword, gives the address of each position, and judges each codeblock.
    spacelink_tm_receiver_tally u_tally (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(tally_step),
        .is_first(forney_was_first),
        .is_root(forney_was_root),
        .job(scheduler_job),
        .margin(solver_margin),
        .is_stored(tally_is_stored),
        .address(write_address),
        .judges(judges),
        .slot(slot),
        .outcome(outcome),
        .decoded(decoded)
    );
endmodule

// Reads one codeword from the buffer in each *period* of 255 steps, which de-interleaves the codeblocks.
//
// The decoder's pipeline never waits for input. If no codeblock is ready when a period begins, that period has no
// codeword. The virtual fill is not read, and counts as zeros.
module spacelink_tm_receiver_scheduler (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each step.
    input wire step,
    // The number of codeblocks that have been stored, modulo twice the number of slots.
    input wire [2:0] stored,
    // High for one cycle as a codeblock is stored. `stored` counts it from the next cycle on.
    input wire commits,
    // With `commits`: the doubts about the codeblock.
    input wire [9:0] doubts,
    // The step within the period, which is the position in the codeword.
    output wire [7:0] row,
    // High in the first step of a period.
    output wire is_first,
    // High if this step's symbol is in the buffer.
    output wire reads,
    // The address of this step's symbol.
    output wire [12:0] address,
    // The previous period's job. From the lowest bit up: the count of earlier codeblocks in four bits, the column in
    // three bits, whether that is the last column, whether there is a codeword at all, and the codeblock's doubts.
    output wire [18:0] job
);
    // The value of `fetched` in the next period.
    reg [2:0] next_fetched;
    // Counts the steps of a period.
    wire period_ending;
    // Counts the codewords of a codeblock.
    wire column_step;
    wire column_restart;
    wire column_ending;
    wire [2:0] column_index;
    // The doubts about the codeblock in each slot.
    wire [1:0] doubts_of_slot_write_address;
    wire [1:0] doubts_of_slot_read_address;
    wire [9:0] doubts_of_slot_read_data;
    // The doubts about the codeblock that is being read.
    reg [9:0] own_doubts_d;
    wire [9:0] own_doubts_q;
    // The number of codeblocks that have been read.
    reg [2:0] fetched_d;
    wire [2:0] fetched_q;
    // High if this period has a codeword.
    reg valid_d;
    wire valid_q;
    // High in the first step of a period.
    reg first_d;
    wire first_q;
    // The previous period's job.
    reg [18:0] solving_d;
    wire [18:0] solving_q;

    assign column_step = step & period_ending & valid_q;
    assign column_restart = ~valid_q;

    always @(*) begin
        next_fetched = fetched_q;
        if (valid_q & column_ending) begin
            next_fetched = fetched_q + 3'd1;
        end
    end

    assign reads = valid_q;
    assign doubts_of_slot_write_address = stored[1:0];
    assign doubts_of_slot_read_address = fetched_q[1:0];

    always @(*) begin
        own_doubts_d = own_doubts_q;
        if (first_q & valid_q) begin
            own_doubts_d = doubts_of_slot_read_data;
        end
    end

    always @(*) begin
        first_d = first_q;
        if (step) begin
            first_d = period_ending;
        end
    end

    always @(*) begin
        fetched_d = fetched_q;
        valid_d = valid_q;
        solving_d = solving_q;
        if (step & period_ending) begin
            fetched_d = next_fetched;
            valid_d = next_fetched != stored;
            solving_d = {own_doubts_q, valid_q, column_ending, column_index, 1'b0, fetched_q};
        end
    end

    assign is_first = first_q;
    assign address = {fetched_q[1:0], row, column_index};
    assign job = solving_q;

    spacelink_tm_receiver_register #(.WIDTH(10), .RESET(10'h0))
        u_own_doubts (.aclk(aclk), .aresetn(aresetn), .d(own_doubts_d), .q(own_doubts_q));
    spacelink_tm_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_fetched (.aclk(aclk), .aresetn(aresetn), .d(fetched_d), .q(fetched_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_valid (.aclk(aclk), .aresetn(aresetn), .d(valid_d), .q(valid_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_first (.aclk(aclk), .aresetn(aresetn), .d(first_d), .q(first_q));
    spacelink_tm_receiver_register #(.WIDTH(19), .RESET(19'h0))
        u_solving (.aclk(aclk), .aresetn(aresetn), .d(solving_d), .q(solving_q));

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tm_receiver_period_phases u_period (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .ending(period_ending),
        .index(row)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tm_receiver_column_phases u_column (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(column_step),
        .restart(column_restart),
        .ending(column_ending),
        .index(column_index)
    );

    spacelink_tm_receiver_lut_ram #(.WIDTH(10), .ADDRESS(2)) u_doubts_of_slot (
        .aclk(aclk),
        .write(commits),
        .write_address(doubts_of_slot_write_address),
        .write_data(doubts),
        .read_address(doubts_of_slot_read_address),
        .read_data(doubts_of_slot_read_data)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tm_receiver_period_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High if the next step is the last of its phase.
    output wire ending,
    // The number of steps taken in the current phase.
    output wire [7:0] index
);
    // The count at the last step but one of the data phase.
    localparam [7:0] DATA_PENULTIMATE = 8'd253;

    // High if the next step is the last but one of its phase.
    wire is_penultimate;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [7:0] count_d;
    wire [7:0] count_q;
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
            count_d = 8'd0;
        end else if (step) begin
            count_d = count_q + 8'd1;
        end
    end

    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Converts a symbol from the dual basis to the conventional basis (ESA PSS-04-103 appendix B).
module spacelink_tm_receiver_from_dual_basis (
    // The input bits of the XOR network.
    input wire [7:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [7:0] y
);
    assign y = {
        ^{x[7], x[4:3], x[1:0]},  // [7]
        ^{x[7:6], x[4:2], x[0]},  // [6]
        ^x[5:1],  // [5]
        ^x[4:2],  // [4]
        ^{x[5:4], x[2:0]},  // [3]
        ^{x[7], x[5:4], x[1:0]},  // [2]
        ^x[6:5],  // [1]
        ^{x[7], x[4], x[2]}  // [0]
    };
endmodule

// Computes the syndromes of a codeword at one symbol in eight cycles, with one multiplier for each eight syndromes.
//
// Each lane takes the symbols one symbol time later than the lane before it. So the lanes finish one after the other,
// and the syndromes come out in order, one in each cycle.
module spacelink_tm_receiver_folded_syndromes (
    input wire aclk,
    input wire aresetn,
    // The cycle within the symbol time.
    input wire [2:0] turn,
    // The received symbol; valid in the last cycle of a symbol time.
    input wire [7:0] symbol,
    // High if `symbol` is the first of its codeword.
    input wire is_first,
    // High for one cycle before the previous codeword's first syndrome.
    output wire starts,
    // The previous codeword's syndromes, one in each cycle after `starts`, and then zeros.
    output wire [7:0] syndrome
);
    // Ports of u_lane_0.
    wire lane_0_restarts;
    wire [7:0] lane_0_addend;
    wire [7:0] lane_0_oldest;
    // Ports of u_lane_1.
    wire lane_1_restarts;
    wire [7:0] lane_1_addend;
    wire [7:0] lane_1_oldest;
    // Ports of u_lane_2.
    wire lane_2_restarts;
    wire [7:0] lane_2_addend;
    wire [7:0] lane_2_oldest;
    // Ports of u_lane_3.
    wire lane_3_restarts;
    wire [7:0] lane_3_addend;
    wire [7:0] lane_3_oldest;
    // The symbol that each lane takes, with that of the first lane lowest.
    reg [31:0] symbols_d;
    wire [31:0] symbols_q;
    // One bit for each lane: high while the lane takes a codeword's first symbol, and gives its finished syndromes.
    reg [3:0] firsts_d;
    wire [3:0] firsts_q;
    // The syndrome that is on its way out.
    reg [7:0] finished_d;
    wire [7:0] finished_q;

    always @(*) begin
        symbols_d = symbols_q;
        firsts_d = firsts_q;
        if (&turn) begin
            symbols_d = {symbols_q[23:0], symbol};
            firsts_d = {firsts_q[2:0], is_first};
        end
    end

    assign lane_0_restarts = firsts_q[0];
    assign lane_0_addend = symbols_q[7:0];

    always @(*) begin
        finished_d = 8'd0;
        if (firsts_q[0]) begin
            finished_d = lane_0_oldest;
        end
        if (firsts_q[1]) begin
            finished_d = lane_1_oldest;
        end
        if (firsts_q[2]) begin
            finished_d = lane_2_oldest;
        end
        if (firsts_q[3]) begin
            finished_d = lane_3_oldest;
        end
    end

    assign lane_1_restarts = firsts_q[1];
    assign lane_1_addend = symbols_q[15:8];
    assign lane_2_restarts = firsts_q[2];
    assign lane_2_addend = symbols_q[23:16];
    assign lane_3_restarts = firsts_q[3];
    assign lane_3_addend = symbols_q[31:24];
    assign starts = firsts_q[0] & ~(|turn);
    assign syndrome = finished_q;

    spacelink_tm_receiver_register #(.WIDTH(32), .RESET(32'h0))
        u_symbols (.aclk(aclk), .aresetn(aresetn), .d(symbols_d), .q(symbols_q));
    spacelink_tm_receiver_register #(.WIDTH(4), .RESET(4'h0))
        u_firsts (.aclk(aclk), .aresetn(aresetn), .d(firsts_d), .q(firsts_q));
    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_finished (.aclk(aclk), .aresetn(aresetn), .d(finished_d), .q(finished_q));

    // Holds the syndromes 0 to 7 in eight cells, and updates one cell in each cycle: multiplies it by its own constant
    // of GF(256), and adds the input.
    spacelink_tm_receiver_syndrome_0_lane u_lane_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn),
        .restarts(lane_0_restarts),
        .addend(lane_0_addend),
        .oldest(lane_0_oldest)
    );

    // Holds the syndromes 8 to 15 in eight cells, and updates one cell in each cycle: multiplies it by its own constant
    // of GF(256), and adds the input.
    spacelink_tm_receiver_syndrome_8_lane u_lane_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn),
        .restarts(lane_1_restarts),
        .addend(lane_1_addend),
        .oldest(lane_1_oldest)
    );

    // Holds the syndromes 16 to 23 in eight cells, and updates one cell in each cycle: multiplies it by its own
    // constant of GF(256), and adds the input.
    spacelink_tm_receiver_syndrome_16_lane u_lane_2 (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn),
        .restarts(lane_2_restarts),
        .addend(lane_2_addend),
        .oldest(lane_2_oldest)
    );

    // Holds the syndromes 24 to 31 in eight cells, and updates one cell in each cycle: multiplies it by its own
    // constant of GF(256), and adds the input.
    spacelink_tm_receiver_syndrome_24_lane u_lane_3 (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn),
        .restarts(lane_3_restarts),
        .addend(lane_3_addend),
        .oldest(lane_3_oldest)
    );
endmodule

// Holds the syndromes 0 to 7 in eight cells, and updates one cell in each cycle: multiplies it by its own constant of
// GF(256), and adds the input.
module spacelink_tm_receiver_syndrome_0_lane (
    input wire aclk,
    input wire aresetn,
    // The number of the cell that is updated in this cycle.
    input wire [2:0] turn,
    // High if the cell keeps nothing of its old value.
    input wire restarts,
    // The value that is added to the cell.
    input wire [7:0] addend,
    // The old value of the cell that is updated in this cycle.
    output wire [7:0] oldest
);
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_0 = 8'h61;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_1 = 8'h50;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_2 = 8'hAF;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_3 = 8'h6C;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_4 = 8'hE9;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_5 = 8'hCA;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_6 = 8'hEA;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_7 = 8'h64;

    // The value that the previous cycle gave to its cell.
    wire [7:0] newest;
    // Ports of u_to_matrix.
    wire [7:0] to_matrix_x;
    wire [63:0] to_matrix_y;
    // Ports of u_multiplier.
    wire [7:0] multiplier_y;
    // `addend`, in step with the product.
    wire [7:0] added_q;
    // The seven cells before the newest, as a shift register with the latest lowest.
    wire [55:0] cells_d;
    wire [55:0] cells_q;

    assign to_matrix_x = {FACTOR_BIT_7[turn], FACTOR_BIT_6[turn], FACTOR_BIT_5[turn], FACTOR_BIT_4[turn],
        FACTOR_BIT_3[turn], FACTOR_BIT_2[turn], FACTOR_BIT_1[turn], FACTOR_BIT_0[turn]};
    assign oldest = cells_q[55:48];
    assign newest = multiplier_y ^ added_q;
    assign cells_d = {cells_q[47:0], newest};

    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_added (.aclk(aclk), .aresetn(aresetn), .d(addend), .q(added_q));
    spacelink_tm_receiver_register #(.WIDTH(56), .RESET(56'h0))
        u_cells (.aclk(aclk), .aresetn(aresetn), .d(cells_d), .q(cells_q));

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_tm_receiver_factor_matrix u_to_matrix (
        .x(to_matrix_x),
        .y(to_matrix_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_tm_receiver_multiplier u_multiplier (
        .aclk(aclk),
        .aresetn(aresetn),
        .clears(restarts),
        .matrix(to_matrix_y),
        .x(oldest),
        .y(multiplier_y)
    );
endmodule

// Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of that
// element and a^j, where a is the root of the field's polynomial.
module spacelink_tm_receiver_factor_matrix (
    // The input bits of the XOR network.
    input wire [7:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [63:0] y
);
    assign y = {
        ^x[5:0],  // [63]
        ^x[6:1],  // [62]
        ^x[7:2],  // [61]
        ^x[7:3],  // [60]
        ^x[7:4],  // [59]
        ^x[7:5],  // [58]
        ^x[7:6],  // [57]
        x[7],  // [56]
        ^{x[7], x[5]},  // [55]
        ^{x[6], x[0]},  // [54]
        ^{x[7], x[1]},  // [53]
        x[2],  // [52]
        x[3],  // [51]
        x[4],  // [50]
        x[5],  // [49]
        x[6],  // [48]
        ^{x[7:6], x[4]},  // [47]
        ^{x[7], x[5]},  // [46]
        ^{x[6], x[0]},  // [45]
        ^{x[7], x[1]},  // [44]
        x[2],  // [43]
        x[3],  // [42]
        x[4],  // [41]
        x[5],  // [40]
        ^{x[7:5], x[3]},  // [39]
        ^{x[7:6], x[4]},  // [38]
        ^{x[7], x[5]},  // [37]
        ^{x[6], x[0]},  // [36]
        ^{x[7], x[1]},  // [35]
        x[2],  // [34]
        x[3],  // [33]
        x[4],  // [32]
        ^{x[7:4], x[2]},  // [31]
        ^{x[7:5], x[3]},  // [30]
        ^{x[7:6], x[4]},  // [29]
        ^{x[7], x[5]},  // [28]
        ^{x[6], x[0]},  // [27]
        ^{x[7], x[1]},  // [26]
        x[2],  // [25]
        x[3],  // [24]
        ^{x[6:3], x[1]},  // [23]
        ^{x[7:4], x[2]},  // [22]
        ^{x[7:5], x[3]},  // [21]
        ^{x[7:6], x[4]},  // [20]
        ^{x[7], x[5]},  // [19]
        ^{x[6], x[0]},  // [18]
        ^{x[7], x[1]},  // [17]
        x[2],  // [16]
        ^{x[7], x[1]},  // [15]
        x[2],  // [14]
        x[3],  // [13]
        x[4],  // [12]
        x[5],  // [11]
        x[6],  // [10]
        ^{x[7], x[0]},  // [9]
        x[1],  // [8]
        ^x[6:1],  // [7]
        ^x[7:2],  // [6]
        ^x[7:3],  // [5]
        ^x[7:4],  // [4]
        ^x[7:5],  // [3]
        ^x[7:6],  // [2]
        x[7],  // [1]
        x[0]  // [0]
    };
endmodule

// Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
// product follows the factors by one step.
//
// Each bit of the product is the sum of three parts. A part fits one LUT of six inputs, and the registers on the parts
// make synthesis keep that division.
module spacelink_tm_receiver_multiplier (
    input wire aclk,
    input wire aresetn,
    // With `step`: high to make the product zero.
    input wire clears,
    // The matrix of one factor. Octet i selects the bits of `x` whose sum is bit i of the product.
    input wire [63:0] matrix,
    // The other factor.
    input wire [7:0] x,
    // The product of the previous step's factors.
    output wire [7:0] y
);
    // The next value of `parts`.
    wire [23:0] next_parts;
    // The product with bits 2 to 0 of `x`, and above it those with bits 5 to 3 and with bits 7 and 6.
    reg [23:0] parts_d;
    wire [23:0] parts_q;

    assign next_parts = {
        ^(matrix[63:62] & x[7:6]),  // [23]
        ^(matrix[55:54] & x[7:6]),  // [22]
        ^(matrix[47:46] & x[7:6]),  // [21]
        ^(matrix[39:38] & x[7:6]),  // [20]
        ^(matrix[31:30] & x[7:6]),  // [19]
        ^(matrix[23:22] & x[7:6]),  // [18]
        ^(matrix[15:14] & x[7:6]),  // [17]
        ^(matrix[7:6] & x[7:6]),  // [16]
        ^(matrix[61:59] & x[5:3]),  // [15]
        ^(matrix[53:51] & x[5:3]),  // [14]
        ^(matrix[45:43] & x[5:3]),  // [13]
        ^(matrix[37:35] & x[5:3]),  // [12]
        ^(matrix[29:27] & x[5:3]),  // [11]
        ^(matrix[21:19] & x[5:3]),  // [10]
        ^(matrix[13:11] & x[5:3]),  // [9]
        ^(matrix[5:3] & x[5:3]),  // [8]
        ^(matrix[58:56] & x[2:0]),  // [7]
        ^(matrix[50:48] & x[2:0]),  // [6]
        ^(matrix[42:40] & x[2:0]),  // [5]
        ^(matrix[34:32] & x[2:0]),  // [4]
        ^(matrix[26:24] & x[2:0]),  // [3]
        ^(matrix[18:16] & x[2:0]),  // [2]
        ^(matrix[10:8] & x[2:0]),  // [1]
        ^(matrix[2:0] & x[2:0])  // [0]
    };

    always @(*) begin
        if (clears) begin
            parts_d = 24'd0;
        end else begin
            parts_d = next_parts;
        end
    end

    assign y = parts_q[7:0] ^ parts_q[15:8] ^ parts_q[23:16];

    spacelink_tm_receiver_register #(.WIDTH(24), .RESET(24'h0))
        u_parts (.aclk(aclk), .aresetn(aresetn), .d(parts_d), .q(parts_q));
endmodule

// Holds the syndromes 8 to 15 in eight cells, and updates one cell in each cycle: multiplies it by its own constant of
// GF(256), and adds the input.
module spacelink_tm_receiver_syndrome_8_lane (
    input wire aclk,
    input wire aresetn,
    // The number of the cell that is updated in this cycle.
    input wire [2:0] turn,
    // High if the cell keeps nothing of its old value.
    input wire restarts,
    // The value that is added to the cell.
    input wire [7:0] addend,
    // The old value of the cell that is updated in this cycle.
    output wire [7:0] oldest
);
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_0 = 8'h0A;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_1 = 8'hAA;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_2 = 8'h36;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_3 = 8'h87;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_4 = 8'h0B;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_5 = 8'h47;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_6 = 8'h41;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_7 = 8'hD4;

    // The value that the previous cycle gave to its cell.
    wire [7:0] newest;
    // Ports of u_to_matrix.
    wire [7:0] to_matrix_x;
    wire [63:0] to_matrix_y;
    // Ports of u_multiplier.
    wire [7:0] multiplier_y;
    // `addend`, in step with the product.
    wire [7:0] added_q;
    // The seven cells before the newest, as a shift register with the latest lowest.
    wire [55:0] cells_d;
    wire [55:0] cells_q;

    assign to_matrix_x = {FACTOR_BIT_7[turn], FACTOR_BIT_6[turn], FACTOR_BIT_5[turn], FACTOR_BIT_4[turn],
        FACTOR_BIT_3[turn], FACTOR_BIT_2[turn], FACTOR_BIT_1[turn], FACTOR_BIT_0[turn]};
    assign oldest = cells_q[55:48];
    assign newest = multiplier_y ^ added_q;
    assign cells_d = {cells_q[47:0], newest};

    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_added (.aclk(aclk), .aresetn(aresetn), .d(addend), .q(added_q));
    spacelink_tm_receiver_register #(.WIDTH(56), .RESET(56'h0))
        u_cells (.aclk(aclk), .aresetn(aresetn), .d(cells_d), .q(cells_q));

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_tm_receiver_factor_matrix u_to_matrix (
        .x(to_matrix_x),
        .y(to_matrix_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_tm_receiver_multiplier u_multiplier (
        .aclk(aclk),
        .aresetn(aresetn),
        .clears(restarts),
        .matrix(to_matrix_y),
        .x(oldest),
        .y(multiplier_y)
    );
endmodule

// Holds the syndromes 16 to 23 in eight cells, and updates one cell in each cycle: multiplies it by its own constant of
// GF(256), and adds the input.
module spacelink_tm_receiver_syndrome_16_lane (
    input wire aclk,
    input wire aresetn,
    // The number of the cell that is updated in this cycle.
    input wire [2:0] turn,
    // High if the cell keeps nothing of its old value.
    input wire restarts,
    // The value that is added to the cell.
    input wire [7:0] addend,
    // The old value of the cell that is updated in this cycle.
    output wire [7:0] oldest
);
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_0 = 8'hBC;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_1 = 8'hE8;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_2 = 8'h91;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_3 = 8'h63;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_4 = 8'h19;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_5 = 8'h98;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_6 = 8'h0C;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_7 = 8'h83;

    // The value that the previous cycle gave to its cell.
    wire [7:0] newest;
    // Ports of u_to_matrix.
    wire [7:0] to_matrix_x;
    wire [63:0] to_matrix_y;
    // Ports of u_multiplier.
    wire [7:0] multiplier_y;
    // `addend`, in step with the product.
    wire [7:0] added_q;
    // The seven cells before the newest, as a shift register with the latest lowest.
    wire [55:0] cells_d;
    wire [55:0] cells_q;

    assign to_matrix_x = {FACTOR_BIT_7[turn], FACTOR_BIT_6[turn], FACTOR_BIT_5[turn], FACTOR_BIT_4[turn],
        FACTOR_BIT_3[turn], FACTOR_BIT_2[turn], FACTOR_BIT_1[turn], FACTOR_BIT_0[turn]};
    assign oldest = cells_q[55:48];
    assign newest = multiplier_y ^ added_q;
    assign cells_d = {cells_q[47:0], newest};

    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_added (.aclk(aclk), .aresetn(aresetn), .d(addend), .q(added_q));
    spacelink_tm_receiver_register #(.WIDTH(56), .RESET(56'h0))
        u_cells (.aclk(aclk), .aresetn(aresetn), .d(cells_d), .q(cells_q));

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_tm_receiver_factor_matrix u_to_matrix (
        .x(to_matrix_x),
        .y(to_matrix_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_tm_receiver_multiplier u_multiplier (
        .aclk(aclk),
        .aresetn(aresetn),
        .clears(restarts),
        .matrix(to_matrix_y),
        .x(oldest),
        .y(multiplier_y)
    );
endmodule

// Holds the syndromes 24 to 31 in eight cells, and updates one cell in each cycle: multiplies it by its own constant of
// GF(256), and adds the input.
module spacelink_tm_receiver_syndrome_24_lane (
    input wire aclk,
    input wire aresetn,
    // The number of the cell that is updated in this cycle.
    input wire [2:0] turn,
    // High if the cell keeps nothing of its old value.
    input wire restarts,
    // The value that is added to the cell.
    input wire [7:0] addend,
    // The old value of the cell that is updated in this cycle.
    output wire [7:0] oldest
);
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_0 = 8'h7F;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_1 = 8'hAE;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_2 = 8'hF4;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_3 = 8'hE5;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_4 = 8'hF5;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_5 = 8'h02;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_6 = 8'h28;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_7 = 8'h18;

    // The value that the previous cycle gave to its cell.
    wire [7:0] newest;
    // Ports of u_to_matrix.
    wire [7:0] to_matrix_x;
    wire [63:0] to_matrix_y;
    // Ports of u_multiplier.
    wire [7:0] multiplier_y;
    // `addend`, in step with the product.
    wire [7:0] added_q;
    // The seven cells before the newest, as a shift register with the latest lowest.
    wire [55:0] cells_d;
    wire [55:0] cells_q;

    assign to_matrix_x = {FACTOR_BIT_7[turn], FACTOR_BIT_6[turn], FACTOR_BIT_5[turn], FACTOR_BIT_4[turn],
        FACTOR_BIT_3[turn], FACTOR_BIT_2[turn], FACTOR_BIT_1[turn], FACTOR_BIT_0[turn]};
    assign oldest = cells_q[55:48];
    assign newest = multiplier_y ^ added_q;
    assign cells_d = {cells_q[47:0], newest};

    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_added (.aclk(aclk), .aresetn(aresetn), .d(addend), .q(added_q));
    spacelink_tm_receiver_register #(.WIDTH(56), .RESET(56'h0))
        u_cells (.aclk(aclk), .aresetn(aresetn), .d(cells_d), .q(cells_q));

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_tm_receiver_factor_matrix u_to_matrix (
        .x(to_matrix_x),
        .y(to_matrix_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_tm_receiver_multiplier u_multiplier (
        .aclk(aclk),
        .aresetn(aresetn),
        .clears(restarts),
        .matrix(to_matrix_y),
        .x(oldest),
        .y(multiplier_y)
    );
endmodule

// Solves the key equation of a code that corrects t errors, by the reformulated inversionless Berlekamp-Massey
// algorithm of Sarwate and Shanbhag. The algorithm has 3t + 1 cells, which are divided among the lanes.
//
// In each *pass*, every lane updates each of its cells once. Pass 0 stores the syndromes as the thetas, and pass 1
// copies them to the deltas. The next 2t passes are the iterations. The last one leaves the error evaluator in the
// cells 0 to t - 1, and the error locator in the cells t to 2t, each with its lowest coefficient first.
module spacelink_tm_receiver_solver (
    input wire aclk,
    input wire aresetn,
    // High in the step before pass 0.
    input wire starts,
    // In pass 0, the syndrome of this step's cell in each lane, or zero beyond the last. The first lane is lowest.
    input wire [7:0] syndromes,
    // The value of the previous step's cell in each lane, with the first lane lowest.
    output wire [7:0] results,
    // From the last pass on: t less the number of errors that the locator describes. It is negative if that number is
    // more than t.
    output wire [5:0] margin
);
    // The number of the last pass.
    localparam [6:0] LAST_PASS = 7'd33;
    // The step of a pass before `penultimate`.
    localparam [5:0] ANTEPENULTIMATE = 6'd50;
    // The step in which cell 3t is loaded. Its first value is 1.
    localparam [5:0] UNIT_CELL = 6'd48;

    // High in the passes after which another iteration follows.
    wire iterates;
    // High if the next iteration swaps.
    wire will_swap;
    // High after the last pass, until the next start.
    wire is_idle;
    // Ports of u_lane_0.
    wire [7:0] lane_0_first_value;
    wire [7:0] lane_0_lowest;
    // Ports of u_to_matrix.
    wire [63:0] to_matrix_y;
    // Counts the steps of a pass.
    wire steps_ending;
    wire [5:0] steps_index;
    // The number of the pass. It stays at one more than the last.
    reg [5:0] pass_d;
    wire [5:0] pass_q;
    // High in pass 0.
    reg loading_d;
    wire loading_q;
    // High in the last step but one of a pass.
    wire penultimate_d;
    wire penultimate_q;
    // The next iteration's delta(0), the discrepancy.
    reg [7:0] next_discrepancy_d;
    wire [7:0] next_discrepancy_q;
    // The matrix of the multiplication by this iteration's discrepancy.
    reg [63:0] discrepancy_d;
    wire [63:0] discrepancy_q;
    // The matrix of the multiplication by gamma, which is the discrepancy of the latest iteration that swapped.
    reg [63:0] gamma_d;
    wire [63:0] gamma_q;
    // High during an iteration that swaps. That happens when the discrepancy is not zero and `slack` is not negative.
    reg swapping_d;
    wire swapping_q;
    // High in a pass whose discrepancy becomes the next gamma.
    reg renews_gamma_d;
    wire renews_gamma_q;
    // The number of iterations so far, less twice the degree of the error locator, in two's complement.
    reg [6:0] slack_d;
    wire [6:0] slack_q;

    assign is_idle = &({1'b0, pass_q} | ~(LAST_PASS + 7'd1));

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign iterates = ~loading_q & ~is_idle & ~((pass_q & LAST_PASS[5:0]) == LAST_PASS[5:0]);
    assign will_swap = iterates & (|next_discrepancy_q) & ~slack_q[6];
    assign lane_0_first_value = {syndromes[7:1], syndromes[0] | (steps_index == UNIT_CELL)};
    assign penultimate_d = ~starts & (steps_index == ANTEPENULTIMATE);

    always @(*) begin
        pass_d = pass_q;
        loading_d = loading_q;
        if (starts) begin
            pass_d = 6'd0;
            loading_d = 1'b1;
        end else if (steps_ending & ~is_idle) begin
            pass_d = pass_q + 6'd1;
            loading_d = 1'b0;
        end
    end

    always @(*) begin
        next_discrepancy_d = next_discrepancy_q;
        gamma_d = gamma_q;
        slack_d = slack_q;
        // With a discrepancy of 1 and a gamma of 0, pass 1 copies the thetas to the deltas.
        if (loading_q) begin
            next_discrepancy_d = 8'd1;
            gamma_d = 64'd0;
            slack_d = 7'd0;
        end else begin
            if (penultimate_q) begin
                next_discrepancy_d = lane_0_lowest;
            end
            if (steps_ending & renews_gamma_q) begin
                gamma_d = discrepancy_q;
            end
            if (steps_ending & will_swap) begin
                slack_d = ~slack_q;
            end else if (steps_ending & iterates) begin
                slack_d = slack_q + 7'd1;
            end
        end
    end

    always @(*) begin
        discrepancy_d = discrepancy_q;
        swapping_d = swapping_q;
        renews_gamma_d = renews_gamma_q;
        if (steps_ending) begin
            discrepancy_d = to_matrix_y;
            swapping_d = will_swap;
            renews_gamma_d = will_swap | loading_q;
        end
    end

    assign margin = slack_q[6:1];

    spacelink_tm_receiver_register #(.WIDTH(6), .RESET(6'h22))
        u_pass (.aclk(aclk), .aresetn(aresetn), .d(pass_d), .q(pass_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_loading (.aclk(aclk), .aresetn(aresetn), .d(loading_d), .q(loading_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_penultimate (.aclk(aclk), .aresetn(aresetn), .d(penultimate_d), .q(penultimate_q));
    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_next_discrepancy (.aclk(aclk), .aresetn(aresetn), .d(next_discrepancy_d), .q(next_discrepancy_q));
    spacelink_tm_receiver_register #(.WIDTH(64), .RESET(64'h0))
        u_discrepancy (.aclk(aclk), .aresetn(aresetn), .d(discrepancy_d), .q(discrepancy_q));
    spacelink_tm_receiver_register #(.WIDTH(64), .RESET(64'h0))
        u_gamma (.aclk(aclk), .aresetn(aresetn), .d(gamma_d), .q(gamma_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_swapping (.aclk(aclk), .aresetn(aresetn), .d(swapping_d), .q(swapping_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_renews_gamma (.aclk(aclk), .aresetn(aresetn), .d(renews_gamma_d), .q(renews_gamma_q));
    spacelink_tm_receiver_register #(.WIDTH(7), .RESET(7'h0))
        u_slack (.aclk(aclk), .aresetn(aresetn), .d(slack_d), .q(slack_q));

    // Updates some consecutive cells of the key equation solver, one cell in each step.
    spacelink_tm_receiver_solver_lane u_lane_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .is_penultimate(penultimate_q),
        .loads(loading_q),
        .swaps(swapping_q),
        .first_value(lane_0_first_value),
        .gamma(gamma_q),
        .discrepancy(discrepancy_q),
        .lowest(lane_0_lowest),
        .result(results)
    );

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_tm_receiver_factor_matrix u_to_matrix (
        .x(next_discrepancy_q),
        .y(to_matrix_y)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tm_receiver_steps_phases u_steps (
        .aclk(aclk),
        .aresetn(aresetn),
        .restart(starts),
        .ending(steps_ending),
        .index(steps_index)
    );
endmodule

// Updates some consecutive cells of the key equation solver, one cell in each step.
//
// Cell i holds the two symbols delta(i) and theta(i). An iteration replaces delta(i) by gamma delta(i + 1) + delta(0)
// theta(i). If the iteration swaps, theta(i) is replaced by the old delta(i + 1).
module spacelink_tm_receiver_solver_lane (
    input wire aclk,
    input wire aresetn,
    // High in the last step but one of an iteration.
    input wire is_penultimate,
    // High while `first_value` is stored as theta.
    input wire loads,
    // High during an iteration that swaps.
    input wire swaps,
    // The first value of this step's cell.
    input wire [7:0] first_value,
    // The matrix of the multiplication by gamma.
    input wire [63:0] gamma,
    // The matrix of the multiplication by delta(0), the discrepancy.
    input wire [63:0] discrepancy,
    // The new delta of this lane's lowest cell; valid with `is_penultimate`.
    output wire [7:0] lowest,
    // The new delta of the previous step's cell.
    output wire [7:0] result
);
    // Ports of u_by_gamma.
    wire [7:0] by_gamma_y;
    // Ports of u_by_discrepancy.
    wire [7:0] by_discrepancy_y;
    // The thetas of the lane's cells.
    reg [7:0] thetas_d;
    wire [7:0] thetas_q;
    // The old delta(i + 1) for this step's cell i.
    reg [7:0] operand_d;
    wire [7:0] operand_q;

    assign result = by_gamma_y ^ by_discrepancy_y;

    always @(*) begin
        thetas_d = thetas_q;
        if (loads) begin
            thetas_d = first_value;
        end else if (swaps) begin
            thetas_d = operand_q;
        end
    end

    always @(*) begin
        operand_d = lowest;
        if (is_penultimate) begin
            operand_d = 8'd0;
        end
    end

    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_operand (.aclk(aclk), .aresetn(aresetn), .d(operand_d), .q(operand_q));

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_tm_receiver_by_gamma_multiplier u_by_gamma (
        .aclk(aclk),
        .aresetn(aresetn),
        .matrix(gamma),
        .x(operand_q),
        .y(by_gamma_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_tm_receiver_by_gamma_multiplier u_by_discrepancy (
        .aclk(aclk),
        .aresetn(aresetn),
        .matrix(discrepancy),
        .x(thetas_q),
        .y(by_discrepancy_y)
    );

    // Delays a symbol by a fixed number of steps.
    spacelink_tm_receiver_deltas_symbol_delay u_deltas (
        .aclk(aclk),
        .d(result),
        .q(lowest)
    );

    // Delays a symbol by a fixed number of steps.
    spacelink_tm_receiver_thetas_symbol_delay u_thetas (
        .aclk(aclk),
        .d(thetas_d),
        .q(thetas_q)
    );
endmodule

// Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
// product follows the factors by one step.
//
// Each bit of the product is the sum of three parts. A part fits one LUT of six inputs, and the registers on the parts
// make synthesis keep that division.
module spacelink_tm_receiver_by_gamma_multiplier (
    input wire aclk,
    input wire aresetn,
    // The matrix of one factor. Octet i selects the bits of `x` whose sum is bit i of the product.
    input wire [63:0] matrix,
    // The other factor.
    input wire [7:0] x,
    // The product of the previous step's factors.
    output wire [7:0] y
);
    // The next value of `parts`.
    wire [23:0] next_parts;
    // The product with bits 2 to 0 of `x`, and above it those with bits 5 to 3 and with bits 7 and 6.
    wire [23:0] parts_q;

    assign next_parts = {
        ^(matrix[63:62] & x[7:6]),  // [23]
        ^(matrix[55:54] & x[7:6]),  // [22]
        ^(matrix[47:46] & x[7:6]),  // [21]
        ^(matrix[39:38] & x[7:6]),  // [20]
        ^(matrix[31:30] & x[7:6]),  // [19]
        ^(matrix[23:22] & x[7:6]),  // [18]
        ^(matrix[15:14] & x[7:6]),  // [17]
        ^(matrix[7:6] & x[7:6]),  // [16]
        ^(matrix[61:59] & x[5:3]),  // [15]
        ^(matrix[53:51] & x[5:3]),  // [14]
        ^(matrix[45:43] & x[5:3]),  // [13]
        ^(matrix[37:35] & x[5:3]),  // [12]
        ^(matrix[29:27] & x[5:3]),  // [11]
        ^(matrix[21:19] & x[5:3]),  // [10]
        ^(matrix[13:11] & x[5:3]),  // [9]
        ^(matrix[5:3] & x[5:3]),  // [8]
        ^(matrix[58:56] & x[2:0]),  // [7]
        ^(matrix[50:48] & x[2:0]),  // [6]
        ^(matrix[42:40] & x[2:0]),  // [5]
        ^(matrix[34:32] & x[2:0]),  // [4]
        ^(matrix[26:24] & x[2:0]),  // [3]
        ^(matrix[18:16] & x[2:0]),  // [2]
        ^(matrix[10:8] & x[2:0]),  // [1]
        ^(matrix[2:0] & x[2:0])  // [0]
    };
    assign y = parts_q[7:0] ^ parts_q[15:8] ^ parts_q[23:16];

    spacelink_tm_receiver_register #(.WIDTH(24), .RESET(24'h0))
        u_parts (.aclk(aclk), .aresetn(aresetn), .d(next_parts), .q(parts_q));
endmodule

// Delays a symbol by a fixed number of steps.
module spacelink_tm_receiver_deltas_symbol_delay (
    input wire aclk,
    // The input symbol.
    input wire [7:0] d,
    // The delayed symbol.
    output wire [7:0] q
);
    spacelink_tm_receiver_delay_line #(.WIDTH(8), .DEPTH(50)) u_line (
        .aclk(aclk),
        .shift(1'b1),
        .d(d),
        .q(q)
    );
endmodule

// Delays a symbol by a fixed number of steps.
module spacelink_tm_receiver_thetas_symbol_delay (
    input wire aclk,
    // The input symbol.
    input wire [7:0] d,
    // The delayed symbol.
    output wire [7:0] q
);
    spacelink_tm_receiver_delay_line #(.WIDTH(8), .DEPTH(53)) u_line (
        .aclk(aclk),
        .shift(1'b1),
        .d(d),
        .q(q)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tm_receiver_steps_phases (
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
    localparam [5:0] DATA_PENULTIMATE = 6'd51;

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

    spacelink_tm_receiver_register #(.WIDTH(6), .RESET(6'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Evaluates the error locator and the error evaluator at one position of the codeword in eight cycles (the Chien
// search). The first position is the codeword's last symbol, and the others follow in the order of transmission.
//
// Each lane holds eight terms. The coefficients come from the key equation solver one in each cycle, so each lane is
// loaded, and works, one symbol time later than the lane before it. The locator's constant term needs no lane.
module spacelink_tm_receiver_folded_search (
    input wire aclk,
    input wire aresetn,
    // The cycle within the symbol time.
    input wire [2:0] turn,
    // High in the symbol time in whose last cycle `coefficient` is the evaluator's lowest.
    input wire announces,
    // The coefficients of the evaluator and then of the locator, one in each cycle, each with its lowest degree first.
    input wire [7:0] coefficient,
    // High with the outputs for a codeword's first position. The outputs change after cycle 1 of a symbol time.
    output wire is_first,
    // High if the error locator is zero, so that the position has an error.
    output wire is_root,
    // The sum of the locator's terms of odd degree.
    output wire [7:0] odd_terms,
    // The value of the error evaluator, times the power of the position that Forney's formula needs.
    output wire [7:0] evaluator
);
    // The evaluator's terms of this cycle, added over its lanes.
    wire [7:0] evaluator_terms;
    // The locator's terms of this cycle, added over its lanes.
    wire [7:0] locator_terms;
    // The sum to which this cycle's locator terms are added.
    reg [7:0] locator_so_far;
    // Ports of u_evaluator_lane_0.
    wire evaluator_lane_0_restarts;
    reg [7:0] evaluator_lane_0_addend;
    wire [7:0] evaluator_lane_0_oldest;
    // Ports of u_evaluator_lane_1.
    wire evaluator_lane_1_restarts;
    reg [7:0] evaluator_lane_1_addend;
    wire [7:0] evaluator_lane_1_newest;
    // Ports of u_locator_lane_0.
    wire locator_lane_0_restarts;
    reg [7:0] locator_lane_0_addend;
    wire [7:0] locator_lane_0_oldest;
    // Ports of u_locator_lane_1.
    wire locator_lane_1_restarts;
    reg [7:0] locator_lane_1_addend;
    wire [7:0] locator_lane_1_newest;
    // One bit for each lane: high in the symbol time in which the lane is loaded. One further bit follows them.
    reg [4:0] loading_d;
    wire [4:0] loading_q;
    // `coefficient`, one cycle later. The evaluator's lanes load from here, which leaves a cycle for the constant term.
    wire [7:0] delayed_q;
    // The locator's constant term, from its arrival until the previous codeword's search has ended.
    reg [7:0] next_constant_d;
    wire [7:0] next_constant_q;
    // The locator's constant term.
    reg [7:0] constant_term_d;
    wire [7:0] constant_term_q;
    // With two lanes for each polynomial: the first evaluator lane's term, in step with the second lane's.
    wire [7:0] early_evaluator_q;
    // With two lanes for each polynomial: the first locator lane's term, in step with the second lane's.
    wire [7:0] early_locator_q;
    // The sum of the evaluator's terms so far.
    reg [7:0] evaluator_sum_d;
    wire [7:0] evaluator_sum_q;
    // The sums of the locator's odd and even terms so far. They swap places in each cycle, and the newer is lowest.
    wire [15:0] locator_sums_d;
    wire [15:0] locator_sums_q;
    // The evaluator's latest values, with the newest lowest. They wait for the locator's value at the same position.
    reg [23:0] evaluators_d;
    wire [23:0] evaluators_q;
    // The sum of the locator's terms of odd degree.
    reg [7:0] odd_sum_d;
    wire [7:0] odd_sum_q;
    // High if the error locator is zero.
    reg root_d;
    wire root_q;
    // High with the outputs for a codeword's first position.
    reg first_d;
    wire first_q;

    always @(*) begin
        loading_d = loading_q;
        if (&turn) begin
            loading_d = {loading_q[3:0], announces};
        end
    end

    assign evaluator_lane_0_restarts = loading_q[0];

    always @(*) begin
        evaluator_lane_0_addend = 8'd0;
        if (evaluator_lane_0_restarts) begin
            evaluator_lane_0_addend = delayed_q;
        end
    end

    assign locator_lane_0_restarts = loading_q[2];

    always @(*) begin
        locator_lane_0_addend = 8'd0;
        if (locator_lane_0_restarts) begin
            locator_lane_0_addend = coefficient;
        end
    end

    assign evaluator_lane_1_restarts = loading_q[1];

    always @(*) begin
        evaluator_lane_1_addend = 8'd0;
        if (evaluator_lane_1_restarts) begin
            evaluator_lane_1_addend = delayed_q;
        end
    end

    assign locator_lane_1_restarts = loading_q[3];

    always @(*) begin
        locator_lane_1_addend = 8'd0;
        if (locator_lane_1_restarts) begin
            locator_lane_1_addend = coefficient;
        end
    end

    always @(*) begin
        next_constant_d = next_constant_q;
        if (locator_lane_0_restarts & ~(|turn)) begin
            next_constant_d = delayed_q;
        end
    end

    assign evaluator_terms = early_evaluator_q ^ evaluator_lane_1_newest;
    assign locator_terms = early_locator_q ^ locator_lane_1_newest;

    always @(*) begin
        constant_term_d = constant_term_q;
        evaluators_d = evaluators_q;
        odd_sum_d = odd_sum_q;
        root_d = root_q;
        first_d = first_q;
        // The terms of one position arrive in cycles 1 to 7, and in cycle 0 of the next symbol time.
        locator_so_far = locator_sums_q[15:8];
        if (turn == 3'd1) begin
            locator_so_far = 8'd0;
            evaluator_sum_d = evaluator_terms;
            evaluators_d = {evaluators_q[15:0], evaluator_sum_q};
            odd_sum_d = locator_sums_q[15:8];
            root_d = locator_sums_q[15:8] == locator_sums_q[7:0];
            first_d = loading_q[4];
            if (loading_q[3]) begin
                constant_term_d = next_constant_q;
            end
        end else begin
            evaluator_sum_d = evaluator_sum_q ^ evaluator_terms;
            if (turn == 3'd2) begin
                locator_so_far = constant_term_q;
            end
        end
    end

    assign locator_sums_d = {locator_sums_q[7:0], locator_so_far ^ locator_terms};
    assign is_first = first_q;
    assign is_root = root_q;
    assign odd_terms = odd_sum_q;
    assign evaluator = evaluators_q[23:16];

    spacelink_tm_receiver_register #(.WIDTH(5), .RESET(5'h0))
        u_loading (.aclk(aclk), .aresetn(aresetn), .d(loading_d), .q(loading_q));
    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_delayed (.aclk(aclk), .aresetn(aresetn), .d(coefficient), .q(delayed_q));
    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_next_constant (.aclk(aclk), .aresetn(aresetn), .d(next_constant_d), .q(next_constant_q));
    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_constant_term (.aclk(aclk), .aresetn(aresetn), .d(constant_term_d), .q(constant_term_q));
    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_early_evaluator (.aclk(aclk), .aresetn(aresetn), .d(evaluator_lane_0_oldest), .q(early_evaluator_q));
    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_early_locator (.aclk(aclk), .aresetn(aresetn), .d(locator_lane_0_oldest), .q(early_locator_q));
    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_evaluator_sum (.aclk(aclk), .aresetn(aresetn), .d(evaluator_sum_d), .q(evaluator_sum_q));
    spacelink_tm_receiver_register #(.WIDTH(16), .RESET(16'h0))
        u_locator_sums (.aclk(aclk), .aresetn(aresetn), .d(locator_sums_d), .q(locator_sums_q));
    spacelink_tm_receiver_register #(.WIDTH(24), .RESET(24'h0))
        u_evaluators (.aclk(aclk), .aresetn(aresetn), .d(evaluators_d), .q(evaluators_q));
    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_odd_sum (.aclk(aclk), .aresetn(aresetn), .d(odd_sum_d), .q(odd_sum_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_root (.aclk(aclk), .aresetn(aresetn), .d(root_d), .q(root_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_first (.aclk(aclk), .aresetn(aresetn), .d(first_d), .q(first_q));

    // Holds the error evaluator's terms of the degrees 0 to 7 in eight cells, and updates one cell in each cycle:
    // multiplies it by its own constant of GF(256), and adds the input.
    spacelink_tm_receiver_evaluator_0_lane u_evaluator_lane_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn),
        .restarts(evaluator_lane_0_restarts),
        .addend(evaluator_lane_0_addend),
        .oldest(evaluator_lane_0_oldest)
    );

    // Holds the error evaluator's terms of the degrees 8 to 15 in eight cells, and updates one cell in each cycle:
    // multiplies it by its own constant of GF(256), and adds the input.
    spacelink_tm_receiver_evaluator_8_lane u_evaluator_lane_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn),
        .restarts(evaluator_lane_1_restarts),
        .addend(evaluator_lane_1_addend),
        .newest(evaluator_lane_1_newest)
    );

    // Holds the error locator's terms of the degrees 1 to 8 in eight cells, and updates one cell in each cycle:
    // multiplies it by its own constant of GF(256), and adds the input.
    spacelink_tm_receiver_locator_1_lane u_locator_lane_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn),
        .restarts(locator_lane_0_restarts),
        .addend(locator_lane_0_addend),
        .oldest(locator_lane_0_oldest)
    );

    // Holds the error locator's terms of the degrees 9 to 16 in eight cells, and updates one cell in each cycle:
    // multiplies it by its own constant of GF(256), and adds the input.
    spacelink_tm_receiver_locator_9_lane u_locator_lane_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn),
        .restarts(locator_lane_1_restarts),
        .addend(locator_lane_1_addend),
        .newest(locator_lane_1_newest)
    );
endmodule

// Holds the error evaluator's terms of the degrees 0 to 7 in eight cells, and updates one cell in each cycle:
// multiplies it by its own constant of GF(256), and adds the input.
module spacelink_tm_receiver_evaluator_0_lane (
    input wire aclk,
    input wire aresetn,
    // The number of the cell that is updated in this cycle.
    input wire [2:0] turn,
    // High if the cell keeps nothing of its old value.
    input wire restarts,
    // The value that is added to the cell.
    input wire [7:0] addend,
    // The old value of the cell that is updated in this cycle.
    output wire [7:0] oldest
);
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_0 = 8'hCE;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_1 = 8'h93;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_2 = 8'h85;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_3 = 8'h23;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_4 = 8'h20;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_5 = 8'hEF;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_6 = 8'h55;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_7 = 8'h50;

    // The value that the previous cycle gave to its cell.
    wire [7:0] newest;
    // Ports of u_to_matrix.
    wire [7:0] to_matrix_x;
    wire [63:0] to_matrix_y;
    // Ports of u_multiplier.
    wire [7:0] multiplier_y;
    // `addend`, in step with the product.
    wire [7:0] added_q;
    // The seven cells before the newest, as a shift register with the latest lowest.
    wire [55:0] cells_d;
    wire [55:0] cells_q;

    assign to_matrix_x = {FACTOR_BIT_7[turn], FACTOR_BIT_6[turn], FACTOR_BIT_5[turn], FACTOR_BIT_4[turn],
        FACTOR_BIT_3[turn], FACTOR_BIT_2[turn], FACTOR_BIT_1[turn], FACTOR_BIT_0[turn]};
    assign oldest = cells_q[55:48];
    assign newest = multiplier_y ^ added_q;
    assign cells_d = {cells_q[47:0], newest};

    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_added (.aclk(aclk), .aresetn(aresetn), .d(addend), .q(added_q));
    spacelink_tm_receiver_register #(.WIDTH(56), .RESET(56'h0))
        u_cells (.aclk(aclk), .aresetn(aresetn), .d(cells_d), .q(cells_q));

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_tm_receiver_factor_matrix u_to_matrix (
        .x(to_matrix_x),
        .y(to_matrix_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_tm_receiver_multiplier u_multiplier (
        .aclk(aclk),
        .aresetn(aresetn),
        .clears(restarts),
        .matrix(to_matrix_y),
        .x(oldest),
        .y(multiplier_y)
    );
endmodule

// Holds the error evaluator's terms of the degrees 8 to 15 in eight cells, and updates one cell in each cycle:
// multiplies it by its own constant of GF(256), and adds the input.
module spacelink_tm_receiver_evaluator_8_lane (
    input wire aclk,
    input wire aresetn,
    // The number of the cell that is updated in this cycle.
    input wire [2:0] turn,
    // High if the cell keeps nothing of its old value.
    input wire restarts,
    // The value that is added to the cell.
    input wire [7:0] addend,
    // The value that the previous cycle gave to its cell.
    output wire [7:0] newest
);
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_0 = 8'h3C;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_1 = 8'h1B;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_2 = 8'h8C;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_3 = 8'h4C;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_4 = 8'h06;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_5 = 8'h9F;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_6 = 8'h74;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_7 = 8'hAA;

    // The old value of the cell that is updated in this cycle.
    wire [7:0] oldest;
    // Ports of u_to_matrix.
    wire [7:0] to_matrix_x;
    wire [63:0] to_matrix_y;
    // Ports of u_multiplier.
    wire [7:0] multiplier_y;
    // `addend`, in step with the product.
    wire [7:0] added_q;
    // The seven cells before the newest, as a shift register with the latest lowest.
    wire [55:0] cells_d;
    wire [55:0] cells_q;

    assign to_matrix_x = {FACTOR_BIT_7[turn], FACTOR_BIT_6[turn], FACTOR_BIT_5[turn], FACTOR_BIT_4[turn],
        FACTOR_BIT_3[turn], FACTOR_BIT_2[turn], FACTOR_BIT_1[turn], FACTOR_BIT_0[turn]};
    assign oldest = cells_q[55:48];
    assign newest = multiplier_y ^ added_q;
    assign cells_d = {cells_q[47:0], newest};

    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_added (.aclk(aclk), .aresetn(aresetn), .d(addend), .q(added_q));
    spacelink_tm_receiver_register #(.WIDTH(56), .RESET(56'h0))
        u_cells (.aclk(aclk), .aresetn(aresetn), .d(cells_d), .q(cells_q));

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_tm_receiver_factor_matrix u_to_matrix (
        .x(to_matrix_x),
        .y(to_matrix_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_tm_receiver_multiplier u_multiplier (
        .aclk(aclk),
        .aresetn(aresetn),
        .clears(restarts),
        .matrix(to_matrix_y),
        .x(oldest),
        .y(multiplier_y)
    );
endmodule

// Holds the error locator's terms of the degrees 1 to 8 in eight cells, and updates one cell in each cycle: multiplies
// it by its own constant of GF(256), and adds the input.
module spacelink_tm_receiver_locator_1_lane (
    input wire aclk,
    input wire aresetn,
    // The number of the cell that is updated in this cycle.
    input wire [2:0] turn,
    // High if the cell keeps nothing of its old value.
    input wire restarts,
    // The value that is added to the cell.
    input wire [7:0] addend,
    // The old value of the cell that is updated in this cycle.
    output wire [7:0] oldest
);
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_0 = 8'h01;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_1 = 8'hE6;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_2 = 8'h3B;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_3 = 8'h5F;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_4 = 8'h3E;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_5 = 8'h0F;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_6 = 8'hF0;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_7 = 8'h53;

    // The value that the previous cycle gave to its cell.
    wire [7:0] newest;
    // Ports of u_to_matrix.
    wire [7:0] to_matrix_x;
    wire [63:0] to_matrix_y;
    // Ports of u_multiplier.
    wire [7:0] multiplier_y;
    // `addend`, in step with the product.
    wire [7:0] added_q;
    // The seven cells before the newest, as a shift register with the latest lowest.
    wire [55:0] cells_d;
    wire [55:0] cells_q;

    assign to_matrix_x = {FACTOR_BIT_7[turn], FACTOR_BIT_6[turn], FACTOR_BIT_5[turn], FACTOR_BIT_4[turn],
        FACTOR_BIT_3[turn], FACTOR_BIT_2[turn], FACTOR_BIT_1[turn], FACTOR_BIT_0[turn]};
    assign oldest = cells_q[55:48];
    assign newest = multiplier_y ^ added_q;
    assign cells_d = {cells_q[47:0], newest};

    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_added (.aclk(aclk), .aresetn(aresetn), .d(addend), .q(added_q));
    spacelink_tm_receiver_register #(.WIDTH(56), .RESET(56'h0))
        u_cells (.aclk(aclk), .aresetn(aresetn), .d(cells_d), .q(cells_q));

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_tm_receiver_factor_matrix u_to_matrix (
        .x(to_matrix_x),
        .y(to_matrix_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_tm_receiver_multiplier u_multiplier (
        .aclk(aclk),
        .aresetn(aresetn),
        .clears(restarts),
        .matrix(to_matrix_y),
        .x(oldest),
        .y(multiplier_y)
    );
endmodule

// Holds the error locator's terms of the degrees 9 to 16 in eight cells, and updates one cell in each cycle: multiplies
// it by its own constant of GF(256), and adds the input.
module spacelink_tm_receiver_locator_9_lane (
    input wire aclk,
    input wire aresetn,
    // The number of the cell that is updated in this cycle.
    input wire [2:0] turn,
    // High if the cell keeps nothing of its old value.
    input wire restarts,
    // The value that is added to the cell.
    input wire [7:0] addend,
    // The value that the previous cycle gave to its cell.
    output wire [7:0] newest
);
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_0 = 8'hA5;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_1 = 8'h69;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_2 = 8'h1C;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_3 = 8'hC8;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_4 = 8'hC2;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_5 = 8'h62;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_6 = 8'hFE;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_7 = 8'hE0;

    // The old value of the cell that is updated in this cycle.
    wire [7:0] oldest;
    // Ports of u_to_matrix.
    wire [7:0] to_matrix_x;
    wire [63:0] to_matrix_y;
    // Ports of u_multiplier.
    wire [7:0] multiplier_y;
    // `addend`, in step with the product.
    wire [7:0] added_q;
    // The seven cells before the newest, as a shift register with the latest lowest.
    wire [55:0] cells_d;
    wire [55:0] cells_q;

    assign to_matrix_x = {FACTOR_BIT_7[turn], FACTOR_BIT_6[turn], FACTOR_BIT_5[turn], FACTOR_BIT_4[turn],
        FACTOR_BIT_3[turn], FACTOR_BIT_2[turn], FACTOR_BIT_1[turn], FACTOR_BIT_0[turn]};
    assign oldest = cells_q[55:48];
    assign newest = multiplier_y ^ added_q;
    assign cells_d = {cells_q[47:0], newest};

    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_added (.aclk(aclk), .aresetn(aresetn), .d(addend), .q(added_q));
    spacelink_tm_receiver_register #(.WIDTH(56), .RESET(56'h0))
        u_cells (.aclk(aclk), .aresetn(aresetn), .d(cells_d), .q(cells_q));

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_tm_receiver_factor_matrix u_to_matrix (
        .x(to_matrix_x),
        .y(to_matrix_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_tm_receiver_multiplier u_multiplier (
        .aclk(aclk),
        .aresetn(aresetn),
        .clears(restarts),
        .matrix(to_matrix_y),
        .x(oldest),
        .y(multiplier_y)
    );
endmodule

// Computes the value of an error by Forney's formula: the error evaluator, divided by the error locator's terms of odd
// degree. The outputs follow the inputs by three steps.
module spacelink_tm_receiver_forney (
    input wire aclk,
    input wire aresetn,
    // High for a codeword's first position.
    input wire is_first,
    // High if the position has an error.
    input wire is_root,
    // The sum of the locator's terms of odd degree.
    input wire [7:0] odd_terms,
    // The value of the error evaluator.
    input wire [7:0] evaluator,
    // `is_first`, in step with `error`.
    output wire was_first,
    // `is_root`, in step with `error`.
    output wire was_root,
    // The octet to add to the received one, in the basis of the channel. It is zero if the position has no error.
    output wire [7:0] error
);
    // One bit of the inverse of each element of GF(256).
    localparam [255:0] INVERSE_BIT_0 = 256'hBFFA33166C971944A42B147A2A4010B6F9F1111B7429FF395B63D6EAD08F5546;
    // One bit of the inverse of each element of GF(256).
    localparam [255:0] INVERSE_BIT_1 = 256'hCCF615E0A608044C5B837D3A144EF0BD85A7B6415545F77F8636371F096796BC;
    // One bit of the inverse of each element of GF(256).
    localparam [255:0] INVERSE_BIT_2 = 256'hA44A33A8F63B53D3FF28A07EE32E1C8157893131A5DD95FE680A2D15F6F84E20;
    // One bit of the inverse of each element of GF(256).
    localparam [255:0] INVERSE_BIT_3 = 256'h8522351F6C60B7C23CA7BE89F63EBE412850E5DDF00E9261F1553F7E8037ECA0;
    // One bit of the inverse of each element of GF(256).
    localparam [255:0] INVERSE_BIT_4 = 256'h60353C9230EE1A731A2C62B96BF5BEF03077A8786361E6690CBFC249DF7E07A0;
    // One bit of the inverse of each element of GF(256).
    localparam [255:0] INVERSE_BIT_5 = 256'h2A76A2B64F94DE8322692FCAC6A7E3F387644A4D42859F6C4F0C99A92789FE30;
    // One bit of the inverse of each element of GF(256).
    localparam [255:0] INVERSE_BIT_6 = 256'h92C481D6C457A5F2EABBC1D9A6ED9BBB0E06B6E10938A39D3A8B837AB25131E4;
    // One bit of the inverse of each element of GF(256).
    localparam [255:0] INVERSE_BIT_7 = 256'h774975A38109A96735320C41D555A769B3EFBE27F1B4D46C790AC2FD9193181C;

    // The inverse of `odd_terms`, from the tables.
    wire [7:0] looked_up;
    // Ports of u_to_matrix.
    wire [63:0] to_matrix_y;
    // Ports of u_multiplier.
    wire [7:0] multiplier_y;
    // Ports of u_to_channel.
    wire [7:0] to_channel_y;
    // The inverse of `odd_terms`.
    wire [7:0] inverse_q;
    // The matrix of the multiplication by `evaluator`.
    wire [63:0] numerator_q;
    // The error, in the basis of the channel.
    reg [7:0] correction_d;
    wire [7:0] correction_q;
    // `is_first`, delayed by one, two and three steps.
    wire [2:0] firsts_d;
    wire [2:0] firsts_q;
    // `is_root`, delayed by one, two and three steps.
    wire [2:0] roots_d;
    wire [2:0] roots_q;

    assign looked_up = {INVERSE_BIT_7[odd_terms], INVERSE_BIT_6[odd_terms], INVERSE_BIT_5[odd_terms],
        INVERSE_BIT_4[odd_terms], INVERSE_BIT_3[odd_terms], INVERSE_BIT_2[odd_terms], INVERSE_BIT_1[odd_terms],
        INVERSE_BIT_0[odd_terms]};
    assign firsts_d = {firsts_q[1:0], is_first};
    assign roots_d = {roots_q[1:0], is_root};

    always @(*) begin
        if (~roots_q[1]) begin
            correction_d = 8'd0;
        end else begin
            correction_d = to_channel_y;
        end
    end

    assign was_first = firsts_q[2];
    assign was_root = roots_q[2];
    assign error = correction_q;

    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_inverse (.aclk(aclk), .aresetn(aresetn), .d(looked_up), .q(inverse_q));
    spacelink_tm_receiver_register #(.WIDTH(64), .RESET(64'h0))
        u_numerator (.aclk(aclk), .aresetn(aresetn), .d(to_matrix_y), .q(numerator_q));
    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_correction (.aclk(aclk), .aresetn(aresetn), .d(correction_d), .q(correction_q));
    spacelink_tm_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_firsts (.aclk(aclk), .aresetn(aresetn), .d(firsts_d), .q(firsts_q));
    spacelink_tm_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_roots (.aclk(aclk), .aresetn(aresetn), .d(roots_d), .q(roots_q));

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_tm_receiver_factor_matrix u_to_matrix (
        .x(evaluator),
        .y(to_matrix_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_tm_receiver_by_gamma_multiplier u_multiplier (
        .aclk(aclk),
        .aresetn(aresetn),
        .matrix(numerator_q),
        .x(inverse_q),
        .y(multiplier_y)
    );

    // Converts a symbol from the conventional basis to the dual basis (ESA PSS-04-103 appendix B).
    spacelink_tm_receiver_to_dual_basis u_to_channel (
        .x(multiplier_y),
        .y(to_channel_y)
    );
endmodule

// Converts a symbol from the conventional basis to the dual basis (ESA PSS-04-103 appendix B).
module spacelink_tm_receiver_to_dual_basis (
    // The input bits of the XOR network.
    input wire [7:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [7:0] y
);
    assign y = {
        ^x[7:1],  // [7]
        ^{x[6:5], x[3], x[0]},  // [6]
        ^{x[6:5], x[3], x[1:0]},  // [5]
        ^{x[3:2], x[0]},  // [4]
        ^{x[7:5], x[3:0]},  // [3]
        ^{x[7:4], x[1]},  // [2]
        ^{x[6], x[4:3], x[1:0]},  // [1]
        ^{x[7:6], x[2:0]}  // [0]
    };
endmodule

// Follows the Chien search through each codeword, gives the address of each position, and judges each codeblock.
//
// A codeword is corrected if the search finds as many errors as the locator's degree promises. An error in the virtual
// fill is not counted, so it makes the codeword uncorrectable.
module spacelink_tm_receiver_tally (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each position.
    input wire step,
    // High for the first position of a search, which is the codeword's last symbol.
    input wire is_first,
    // High if the position has an error.
    input wire is_root,
    // With `is_first`: the job of the search that begins, as the scheduler gives it.
    input wire [18:0] job,
    // In the step after `is_first`: the code's reach, less the degree of the error locator.
    input wire [5:0] margin,
    // High if the position's symbol is in the buffer. For the first position, it describes the previous codeword.
    output wire is_stored,
    // The address of the position's symbol.
    output wire [12:0] address,
    // High for one cycle when a codeblock has been judged.
    output wire judges,
    // With `judges`: the codeblock's slot.
    output wire [1:0] slot,
    // With `judges`: the number of corrected octets, and above it the verdict in two bits.
    output wire [9:0] outcome,
    // The number of codeblocks that have been judged, modulo twice the number of slots.
    output wire [2:0] decoded
);
    // The frame is good.
    localparam [1:0] VERDICT_GOOD = 2'd0;
    // A codeword has too many errors.
    localparam [1:0] VERDICT_UNCORRECTABLE = 2'd1;
    // The codeblock decodes, but its length, its position or its polarity is in doubt.
    localparam [1:0] VERDICT_DOUBTFUL = 2'd2;
    // The number of errors that the code corrects in a codeword.
    localparam [4:0] REACH = 5'd16;
    // The first position that no longer counts as the codeword's start.
    localparam [7:0] AFTER_START = 8'd1;
    // The first position that counts as the codeword's end.
    localparam [7:0] FIRST_OF_END = 8'd254;
    // Bit numbers, from the least significant.
    localparam IS_REFUSED = 0;
    localparam NEEDS_CLEAN_START = 1;
    localparam NEEDS_CLEAN_END = 2;
    localparam NEEDS_FEW_CORRECTIONS = 3;
    localparam JOB_COLUMN = 4;
    localparam TOO_MANY_CORRECTIONS = 4;
    localparam JOB_IS_LAST = 7;
    localparam JOB_IS_VALID = 8;
    localparam JOB_DOUBTS = 9;

    // High in the step in which the counts of a codeblock begin again.
    wire clears;
    // With `closing`: high if any codeword of the codeblock so far is uncorrectable.
    wire has_failed;
    // The doubts about the codeblock that is judged.
    wire [9:0] doubts;
    // The codeblock's verdict.
    reg [1:0] verdict;
    // The job of the search that is running.
    reg [18:0] searching_d;
    wire [18:0] searching_q;
    // The job of the previous search.
    reg [18:0] closed_d;
    wire [18:0] closed_q;
    // The position in the codeword.
    reg [7:0] row_d;
    wire [7:0] row_q;
    // High in the step after `is_first`, when the previous codeword's errors have all been counted.
    reg closing_d;
    wire closing_q;
    // High if the previous position had an error outside the virtual fill.
    reg hit_d;
    wire hit_q;
    // High if the previous position was one of the codeword's first.
    reg was_at_start_d;
    wire was_at_start_q;
    // High if the previous position was one of the codeword's last.
    reg was_at_end_d;
    wire was_at_end_q;
    // `margin`, plus the number of errors found so far in the codeword.
    reg [4:0] balance_d;
    wire [4:0] balance_q;
    // High if an earlier codeword of the codeblock was uncorrectable, or if this one's locator has too high a degree.
    reg failed_d;
    wire failed_q;
    // The number of errors found so far in the codeblock.
    reg [7:0] corrections_d;
    wire [7:0] corrections_q;
    // High if one of the codeblock's first octets has an error.
    reg dirty_start_d;
    wire dirty_start_q;
    // High if one of the codeblock's last octets has an error.
    reg dirty_end_d;
    wire dirty_end_q;
    // The number of codeblocks that have been judged.
    reg [2:0] finished_d;
    wire [2:0] finished_q;

    assign is_stored = searching_q[JOB_IS_VALID];
    assign address = {searching_q[1:0], row_q, searching_q[JOB_COLUMN +: 3]};

    always @(*) begin
        searching_d = searching_q;
        closed_d = closed_q;
        row_d = row_q;
        if (step & is_first) begin
            row_d = 8'd0;
            searching_d = job;
            closed_d = searching_q;
        end else if (step) begin
            row_d = row_q + 8'd1;
        end
    end

    assign clears = closing_q & (closed_q[JOB_IS_LAST] | ~closed_q[JOB_IS_VALID]);
    assign has_failed = failed_q | (balance_q != REACH);

    always @(*) begin
        closing_d = closing_q;
        hit_d = hit_q;
        was_at_start_d = was_at_start_q;
        was_at_end_d = was_at_end_q;
        dirty_start_d = dirty_start_q;
        dirty_end_d = dirty_end_q;
        if (step) begin
            closing_d = is_first;
            hit_d = is_root;
            was_at_start_d = row_q < AFTER_START;
            was_at_end_d = row_q >= FIRST_OF_END;
            dirty_start_d = (dirty_start_q & ~clears) | (hit_q & was_at_start_q);
            dirty_end_d = (dirty_end_q & ~clears) | (hit_q & was_at_end_q);
        end
    end

    always @(*) begin
        balance_d = balance_q;
        failed_d = failed_q;
        finished_d = finished_q;
        if (step & closing_q) begin
            balance_d = margin[4:0] + {4'd0, hit_q};
            failed_d = margin[5] | (has_failed & ~clears);
            // A period without a codeword carries the count too, so an upset in the count does not last.
            finished_d = searching_q[2:0];
        end else if (step & hit_q) begin
            balance_d = balance_q + 5'd1;
        end
    end

    always @(*) begin
        corrections_d = corrections_q;
        if (step & clears) begin
            corrections_d = {7'd0, hit_q};
        end else if (step & hit_q) begin
            corrections_d = corrections_q + 8'd1;
        end
    end

    assign doubts = closed_q[JOB_DOUBTS +: 10];

    always @(*) begin
        verdict = VERDICT_GOOD;
        if (has_failed) begin
            verdict = VERDICT_UNCORRECTABLE;
        end else if (doubts[IS_REFUSED] | (doubts[NEEDS_CLEAN_START] & dirty_start_q)
            | (doubts[NEEDS_CLEAN_END] & dirty_end_q)
            | (doubts[NEEDS_FEW_CORRECTIONS] & (corrections_q >= {2'd0, doubts[TOO_MANY_CORRECTIONS +: 6]}))) begin
            verdict = VERDICT_DOUBTFUL;
        end
    end

    assign judges = step & clears & closed_q[JOB_IS_VALID];
    assign slot = closed_q[1:0];
    assign outcome = {verdict, corrections_q};
    assign decoded = finished_q;

    spacelink_tm_receiver_register #(.WIDTH(19), .RESET(19'h0))
        u_searching (.aclk(aclk), .aresetn(aresetn), .d(searching_d), .q(searching_q));
    spacelink_tm_receiver_register #(.WIDTH(19), .RESET(19'h0))
        u_closed (.aclk(aclk), .aresetn(aresetn), .d(closed_d), .q(closed_q));
    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_row (.aclk(aclk), .aresetn(aresetn), .d(row_d), .q(row_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_closing (.aclk(aclk), .aresetn(aresetn), .d(closing_d), .q(closing_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_hit (.aclk(aclk), .aresetn(aresetn), .d(hit_d), .q(hit_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_was_at_start (.aclk(aclk), .aresetn(aresetn), .d(was_at_start_d), .q(was_at_start_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_was_at_end (.aclk(aclk), .aresetn(aresetn), .d(was_at_end_d), .q(was_at_end_q));
    spacelink_tm_receiver_register #(.WIDTH(5), .RESET(5'h0))
        u_balance (.aclk(aclk), .aresetn(aresetn), .d(balance_d), .q(balance_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_failed (.aclk(aclk), .aresetn(aresetn), .d(failed_d), .q(failed_q));
    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_corrections (.aclk(aclk), .aresetn(aresetn), .d(corrections_d), .q(corrections_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_dirty_start (.aclk(aclk), .aresetn(aresetn), .d(dirty_start_d), .q(dirty_start_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_dirty_end (.aclk(aclk), .aresetn(aresetn), .d(dirty_end_d), .q(dirty_end_q));
    spacelink_tm_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_finished (.aclk(aclk), .aresetn(aresetn), .d(finished_d), .q(finished_q));
endmodule

// Reads each decoded frame from the buffer, and gives it on a stream. A frame with a FECF is read twice, so that it is
// checked before its first octet leaves.
module spacelink_tm_receiver_frame_reader (
    input wire aclk,
    input wire aresetn,
    // The frames. A lost frame is either left out, or given as zeros.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // The number of codeblocks that have been judged, modulo twice the number of slots.
    input wire [2:0] decoded,
    // For the oldest of those codeblocks: the number of corrected octets, and above it the verdict in two bits.
    input wire [9:0] outcome,
    // High in the cycles in which this block may read the buffer.
    input wire may_read,
    // The octet that was read from the buffer two cycles ago.
    input wire [7:0] fetched,
    // High to read the buffer.
    output reg reads,
    // The address to read.
    output wire [12:0] address,
    // The number of codeblocks whose slots are free again, modulo twice the number of slots.
    output wire [2:0] released,
    // High for one cycle when `verdict` and `corrections` have their values for the next frame.
    output wire frame_done,
    // The frame's verdict. It stays until the frame has left.
    output wire [1:0] verdict,
    // The number of octets that were corrected, or 0 for a lost frame. It stays until the frame has left.
    output wire [7:0] corrections,
    // With `frame_done`: high if the frame was in the buffer's first slot.
    output wire was_first_slot
);
    // The reader waits for a codeblock that has been judged, and for the previous frame to leave.
    localparam [2:0] STATE_WAITING = 3'd0;
    // The frame is read for the check of its FECF.
    localparam [2:0] STATE_CHECKING = 3'd1;
    // The last octets of the check are on their way from the buffer.
    localparam [2:0] STATE_DRAINING = 3'd2;
    // The verdict is given.
    localparam [2:0] STATE_JUDGING = 3'd3;
    // The frame is read for the output.
    localparam [2:0] STATE_SENDING = 3'd4;
    // The frame is good.
    localparam [1:0] VERDICT_GOOD = 2'd0;

    // High while a judged codeblock is in the buffer.
    wire has_codeblock;
    // The verdict, with the result of the FECF check.
    wire [1:0] final_verdict;
    // High when no octet is on its way from the buffer, and none waits for the consumer.
    wire is_empty;
    // Ports of u_cursor.
    wire cursor_restart;
    reg cursor_next_slot;
    wire cursor_is_last;
    // The state of the reader.
    reg [2:0] state_d;
    wire [2:0] state_q;
    // `reads`, delayed by one and two cycles.
    wire [1:0] on_the_way_d;
    wire [1:0] on_the_way_q;
    // The output octet; valid while `full` is high.
    reg [7:0] octet_d;
    wire [7:0] octet_q;
    // High if the latest octet that was read is the last of its frame.
    reg last_d;
    wire last_q;
    // High while an octet waits for the consumer.
    reg full_d;
    wire full_q;
    // High for one cycle after a verdict.
    reg done_d;
    wire done_q;
    // The latest verdict.
    reg [1:0] judged_d;
    wire [1:0] judged_q;
    // The number of corrections in the latest frame.
    reg [7:0] counted_d;
    wire [7:0] counted_q;
    // High if the latest verdict was on the buffer's first slot.
    reg first_slot_d;
    wire first_slot_q;

    assign has_codeblock = decoded != released;
    assign is_empty = ~(|on_the_way_q) & ~full_q;
    assign final_verdict = outcome[9:8];

    always @(*) begin
        state_d = state_q;
        judged_d = judged_q;
        counted_d = counted_q;
        first_slot_d = first_slot_q;
        reads = 1'b0;
        cursor_next_slot = 1'b0;
        done_d = 1'b0;
        case (state_q)
            STATE_WAITING: begin
                if (has_codeblock & is_empty) begin
                    state_d = STATE_JUDGING;
                end
            end
            STATE_CHECKING: begin
                reads = 1'b0;
                state_d = STATE_DRAINING;
            end
            STATE_DRAINING: begin
                if (is_empty) begin
                    state_d = STATE_JUDGING;
                end
            end
            STATE_JUDGING: begin
                done_d = 1'b1;
                judged_d = final_verdict;
                first_slot_d = ~(|released[1:0]);
                counted_d = outcome[7:0];
                state_d = STATE_SENDING;
                if (final_verdict != VERDICT_GOOD) begin
                    counted_d = 8'd0;
                    cursor_next_slot = 1'b1;
                    state_d = STATE_WAITING;
                end
            end
            STATE_SENDING: begin
                reads = may_read & is_empty;
                if (may_read & is_empty & cursor_is_last) begin
                    cursor_next_slot = 1'b1;
                    state_d = STATE_WAITING;
                end
            end
            default: begin
                state_d = STATE_WAITING;
            end
        endcase
    end

    assign cursor_restart = state_q == STATE_WAITING;
    assign on_the_way_d = {on_the_way_q[0], reads};

    always @(*) begin
        last_d = last_q;
        if (reads) begin
            last_d = cursor_is_last;
        end
    end

    always @(*) begin
        full_d = full_q;
        if (on_the_way_q[1]) begin
            full_d = 1'b1;
        end else if (m_axis_tready) begin
            full_d = 1'b0;
        end
    end

    always @(*) begin
        octet_d = octet_q;
        if (on_the_way_q[1]) begin
            octet_d = fetched;
        end
    end

    assign m_axis_tdata = octet_q;
    assign m_axis_tvalid = full_q;
    assign m_axis_tlast = last_q;
    assign frame_done = done_q;
    assign verdict = judged_q;
    assign corrections = counted_q;
    assign was_first_slot = first_slot_q;

    spacelink_tm_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_state (.aclk(aclk), .aresetn(aresetn), .d(state_d), .q(state_q));
    spacelink_tm_receiver_register #(.WIDTH(2), .RESET(2'h0))
        u_on_the_way (.aclk(aclk), .aresetn(aresetn), .d(on_the_way_d), .q(on_the_way_q));
    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_octet (.aclk(aclk), .aresetn(aresetn), .d(octet_d), .q(octet_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_done (.aclk(aclk), .aresetn(aresetn), .d(done_d), .q(done_q));
    spacelink_tm_receiver_register #(.WIDTH(2), .RESET(2'h0))
        u_judged (.aclk(aclk), .aresetn(aresetn), .d(judged_d), .q(judged_q));
    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_counted (.aclk(aclk), .aresetn(aresetn), .d(counted_d), .q(counted_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_first_slot (.aclk(aclk), .aresetn(aresetn), .d(first_slot_d), .q(first_slot_q));

    // Steps through the octets of a buffer's slots in the order of transmission. Each slot holds one codeblock, with a
    // column for each interleaved codeword and a row for each position in a codeword.
    spacelink_tm_receiver_frame_cursor u_cursor (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(reads),
        .restart(cursor_restart),
        .next_slot(cursor_next_slot),
        .address(address),
        .is_last(cursor_is_last),
        .slots_done(released)
    );
endmodule

// Steps through the octets of a buffer's slots in the order of transmission. Each slot holds one codeblock, with a
// column for each interleaved codeword and a row for each position in a codeword.
module spacelink_tm_receiver_frame_cursor (
    input wire aclk,
    input wire aresetn,
    // High for one cycle to move to the next octet. After the last octet, that is the first again.
    input wire step,
    // High for one cycle to return to the first octet.
    input wire restart,
    // High for one cycle to move to the next slot.
    input wire next_slot,
    // The octet's address: the slot, then the row, and then the column.
    output wire [12:0] address,
    // High at the last octet.
    output wire is_last,
    // The number of slots that have been left, modulo twice the number of slots.
    output wire [2:0] slots_done
);
    // The first row, which follows the virtual fill.
    localparam [7:0] FIRST_ROW = 8'd0;
    // The last row.
    localparam [7:0] LAST_ROW = 8'd222;

    // Counts the columns.
    wire column_ending;
    wire [2:0] column_index;
    // The row.
    reg [7:0] row_d;
    wire [7:0] row_q;
    // The number of slots that have been left.
    reg [2:0] slots_d;
    wire [2:0] slots_q;

    assign address = {slots_q[1:0], row_q, column_index};

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign is_last = column_ending & ((row_q & LAST_ROW) == LAST_ROW);

    always @(*) begin
        row_d = row_q;
        if (restart | (step & is_last)) begin
            row_d = FIRST_ROW;
        end else if (step & column_ending) begin
            row_d = row_q + 8'd1;
        end
    end

    always @(*) begin
        slots_d = slots_q;
        if (next_slot) begin
            slots_d = slots_q + 3'd1;
        end
    end

    assign slots_done = slots_q;

    spacelink_tm_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_row (.aclk(aclk), .aresetn(aresetn), .d(row_d), .q(row_q));
    spacelink_tm_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_slots (.aclk(aclk), .aresetn(aresetn), .d(slots_d), .q(slots_q));

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tm_receiver_column_phases u_column (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .restart(restart),
        .ending(column_ending),
        .index(column_index)
    );
endmodule

// Counts the wrong symbols among each 4095 that are compared.
module spacelink_tm_receiver_error_counter (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each symbol that is compared.
    input wire compares,
    // With `compares`: high if the symbol is wrong.
    input wire is_wrong,
    // The number of wrong symbols among the latest 4095.
    output wire [11:0] symbol_errors
);
    // `compares`, one cycle later.
    wire counts_q;
    // `is_wrong`, one cycle later.
    wire was_wrong_q;
    // The number of symbols that have been compared. The last of each 4096 only ends the count.
    reg [11:0] compared_d;
    wire [11:0] compared_q;
    // The number of wrong symbols so far.
    reg [11:0] errors_d;
    wire [11:0] errors_q;
    // The latest complete count of wrong symbols.
    reg [11:0] latest_d;
    wire [11:0] latest_q;

    always @(*) begin
        compared_d = compared_q;
        if (counts_q) begin
            compared_d = compared_q + 12'd1;
        end
    end

    always @(*) begin
        errors_d = errors_q;
        latest_d = latest_q;
        if (counts_q & (&compared_q)) begin
            latest_d = errors_q;
            errors_d = 12'd0;
        end else if (counts_q & was_wrong_q) begin
            errors_d = errors_q + 12'd1;
        end
    end

    assign symbol_errors = latest_q;

    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_counts (.aclk(aclk), .aresetn(aresetn), .d(compares), .q(counts_q));
    spacelink_tm_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_was_wrong (.aclk(aclk), .aresetn(aresetn), .d(is_wrong), .q(was_wrong_q));
    spacelink_tm_receiver_register #(.WIDTH(12), .RESET(12'h0))
        u_compared (.aclk(aclk), .aresetn(aresetn), .d(compared_d), .q(compared_q));
    spacelink_tm_receiver_register #(.WIDTH(12), .RESET(12'h0))
        u_errors (.aclk(aclk), .aresetn(aresetn), .d(errors_d), .q(errors_q));
    spacelink_tm_receiver_register #(.WIDTH(12), .RESET(12'h0))
        u_latest (.aclk(aclk), .aresetn(aresetn), .d(latest_d), .q(latest_q));
endmodule

// Flip-flops with a synchronous reset.
module spacelink_tm_receiver_register #(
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
module spacelink_tm_receiver_data_register #(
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
module spacelink_tm_receiver_delay_line #(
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
module spacelink_tm_receiver_lut_ram #(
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
module spacelink_tm_receiver_block_ram #(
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
