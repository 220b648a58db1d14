// spacelink_tc_receiver: the tc_receiver core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Finds CLTUs in a stream of symbols, and delivers each one's decoded and derandomized data.
// It implements CCSDS 231.0-B-3 2.3.2, 5.3 and 6.3.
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
//   --tmr off
//
// Where it departs from AXI4-Stream:
//   `s_axis_tdata` is one bit, not whole octets.
//   `s_axis` has no `tready`, so it cannot be stalled.
//
// The modules follow in top-down order, and the register and memory modules come last. All state is in those last
// modules; every other module is combinational logic around them. A register x is an instance u_x, with the value x_q
// and the next value x_d. An upset is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Finds CLTUs in a stream of symbols, and delivers each one's decoded and derandomized data.
//
// The CLTU reception logic for the BCH code (CCSDS 231.0-B-3 5.3). The receiver can take one bit in every cycle.
//
// The search for the start sequence runs all the time, but its matches are ignored until the receiver is armed. After a
// CLTU, the decoder's bit counter tells when 16 new bits have filled the search window, so that no earlier bit counts
// toward a start sequence.
module spacelink_tc_receiver (
    // The only clock.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    // The reset: synchronous and active low. One cycle is enough.
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,
    // High while the radio has bit lock. While low, any CLTU ends and symbols are ignored.
    input wire channel_active,
    // A received symbol. With the BCH code, the port is one bit wide. With an LDPC code, it is a signed octet: positive
    // for 1, with a nominal magnitude of 32.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input wire s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input wire s_axis_tvalid,
    // Each CLTU's data, including fill. A CLTU with no accepted codeword gives no packet.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire [7:0] m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
    input wire m_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
    output wire m_axis_tlast,
    // High for one cycle when the receiver begins to drop data because its buffer is full. With BCH, it drops the rest
    // of the CLTU's decoded data. With LDPC, it drops input symbols.
    output wire overrun,
    // The receiver's state: 0 inactive, 1 search, 2 decode.
    output wire [1:0] state,
    // High if the latest CLTU was received inverted.
    output wire inverted,
    // High for one cycle for each accepted codeword.
    output wire accepted,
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
    // Data was lost, because the consumer or the decoder fell behind.
    localparam [2:0] END_OVERRUN = 3'd4;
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
    // Ports of u_delivery.
    wire delivery_abort;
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
    assign closes = refused | ~active_q | delivery_abort;
    assign decoding_d = opens | (decoding_q & ~closes);

    always @(*) begin
        armed_d = armed_q;
        if (opens | ~search_active) begin
            armed_d = 1'b0;
        end else if (decoding_q) begin
            armed_d = delivery_abort;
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
        if (delivery_abort) begin
            reason_d = END_OVERRUN;
        end else if (~refused) begin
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
    assign inverted = polarity_q;
    assign accepted = passed_q;
    assign corrected = passed_q & decoder_odd;
    assign cltu_end = ended_q;
    assign end_reason = reason_q;

    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_active (.aclk(aclk), .aresetn(aresetn), .d(search_active), .q(active_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_decoding (.aclk(aclk), .aresetn(aresetn), .d(decoding_d), .q(decoding_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_armed (.aclk(aclk), .aresetn(aresetn), .d(armed_d), .q(armed_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_polarity (.aclk(aclk), .aresetn(aresetn), .d(polarity_d), .q(polarity_q));
    spacelink_tc_receiver_register #(.WIDTH(10), .RESET(10'h0))
        u_codewords (.aclk(aclk), .aresetn(aresetn), .d(codewords_d), .q(codewords_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_at_limit (.aclk(aclk), .aresetn(aresetn), .d(at_limit_d), .q(at_limit_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_bit_matches_tail (.aclk(aclk), .aresetn(aresetn), .d(bit_matches_tail_d), .q(bit_matches_tail_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_tail_so_far (.aclk(aclk), .aresetn(aresetn), .d(tail_so_far_d), .q(tail_so_far_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_passed (.aclk(aclk), .aresetn(aresetn), .d(passed_d), .q(passed_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_ended (.aclk(aclk), .aresetn(aresetn), .d(ended_d), .q(ended_q));
    spacelink_tc_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_reason (.aclk(aclk), .aresetn(aresetn), .d(reason_d), .q(reason_q));

    // Compares the last 16 bits with the start sequence, in both polarities (CCSDS 231.0-B-3 5.3).
    spacelink_tc_receiver_cltu_search u_search (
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
    spacelink_tc_receiver_bch_corrector u_decoder (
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
    spacelink_tc_receiver_delivery u_delivery (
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
module spacelink_tc_receiver_cltu_search (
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

    spacelink_tc_receiver_register #(.WIDTH(16), .RESET(16'h0))
        u_window (.aclk(aclk), .aresetn(aresetn), .d(window_d), .q(window_q));
    spacelink_tc_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_valid (.aclk(aclk), .aresetn(aresetn), .d(valid_d), .q(valid_q));
    spacelink_tc_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_activity (.aclk(aclk), .aresetn(aresetn), .d(activity_d), .q(activity_q));
    spacelink_tc_receiver_register #(.WIDTH(2), .RESET(2'h0))
        u_symbol (.aclk(aclk), .aresetn(aresetn), .d(symbol_d), .q(symbol_q));
    spacelink_tc_receiver_register #(.WIDTH(2), .RESET(2'h0))
        u_result (.aclk(aclk), .aresetn(aresetn), .d(result_d), .q(result_q));

    // Compares one group of bits of the search window with the same bits of the start sequence. A group is small enough
    // for one LUT. The outputs follow one cycle after the input.
    spacelink_tc_receiver_start_group_6bit u_group_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_0_errors),
        .inverted(group_0_inverted),
        .exact(group_0_exact),
        .near(group_0_near)
    );

    // Compares one group of bits of the search window with the same bits of the start sequence. A group is small enough
    // for one LUT. The outputs follow one cycle after the input.
    spacelink_tc_receiver_start_group_5bit u_group_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_1_errors),
        .inverted(group_1_inverted),
        .exact(group_1_exact),
        .near(group_1_near)
    );

    // Compares one group of bits of the search window with the same bits of the start sequence. A group is small enough
    // for one LUT. The outputs follow one cycle after the input.
    spacelink_tc_receiver_start_group_5bit u_group_2 (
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
module spacelink_tc_receiver_start_group_6bit (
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

    spacelink_tc_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_flags (.aclk(aclk), .aresetn(aresetn), .d(flags_d), .q(flags_q));
endmodule

// Compares one group of bits of the search window with the same bits of the start sequence. A group is small enough for
// one LUT. The outputs follow one cycle after the input.
module spacelink_tc_receiver_start_group_5bit (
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

    spacelink_tc_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_flags (.aclk(aclk), .aresetn(aresetn), .d(flags_d), .q(flags_q));
endmodule

// Computes the syndrome of one BCH codeword while it corrects and outputs the previous codeword (CCSDS 230.1-G-1
// 6.5.3.2).
//
// The buffer is a RAM rather than a shift register, so that a codeword is output even if no more symbols follow it.
module spacelink_tc_receiver_bch_corrector (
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

    spacelink_tc_receiver_register #(.WIDTH(6), .RESET(6'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_at_filler (.aclk(aclk), .aresetn(aresetn), .d(at_filler_d), .q(at_filler_q));
    spacelink_tc_receiver_register #(.WIDTH(6), .RESET(6'h0))
        u_syndrome (.aclk(aclk), .aresetn(aresetn), .d(syndrome_d), .q(syndrome_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_even_odd (.aclk(aclk), .aresetn(aresetn), .d(even_odd_d), .q(even_odd_q));
    spacelink_tc_receiver_register #(.WIDTH(6), .RESET(6'h0))
        u_position (.aclk(aclk), .aresetn(aresetn), .d(position_d), .q(position_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_hold (.aclk(aclk), .aresetn(aresetn), .d(hold_d), .q(hold_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_verdict (.aclk(aclk), .aresetn(aresetn), .d(ends), .q(verdict_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_good (.aclk(aclk), .aresetn(aresetn), .d(good_d), .q(good_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_bank (.aclk(aclk), .aresetn(aresetn), .d(bank_d), .q(bank_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_sending (.aclk(aclk), .aresetn(aresetn), .d(sending_d), .q(sending_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_out_data (.aclk(aclk), .aresetn(aresetn), .d(out_data_d), .q(out_data_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_out_flip (.aclk(aclk), .aresetn(aresetn), .d(out_flip_d), .q(out_flip_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_out_valid (.aclk(aclk), .aresetn(aresetn), .d(sending_q), .q(out_valid_q));

    spacelink_tc_receiver_lut_ram #(.WIDTH(1), .ADDRESS(7)) u_buffer (
        .aclk(aclk),
        .write(valid),
        .write_address(buffer_write_address),
        .write_data(symbol),
        .read_address(buffer_read_address),
        .read_data(buffer_read_data)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tc_receiver_phases u_sent (
        .aclk(aclk),
        .aresetn(aresetn),
        .restart(sent_restart),
        .ending(sent_ending),
        .index(sent_index)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tc_receiver_phases (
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

    spacelink_tc_receiver_register #(.WIDTH(6), .RESET(6'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Derandomizes a CLTU's bits and delivers them as one packet (CCSDS 231.0-B-3 6.3.2).
//
// With octet output, each octet is held until the next bit arrives or the CLTU ends, because only then is its `tlast`
// known. If the FIFO is almost full when the next bit arrives, the held octet ends the packet and the rest of the CLTU
// is dropped.
module spacelink_tc_receiver_delivery (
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
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // High for one cycle when a CLTU is truncated because the FIFO is almost full.
    output wire overrun,
    // High with `overrun` if the truncated CLTU is still being received, so that the receiver must end it.
    output wire abort
);
    // The decoded bit, after the derandomizer if there is one.
    wire derandomized;
    // High when the first bit of a new octet arrives, which shows that the waiting octet is not the CLTU's last.
    wire next_octet;
    // Ports of u_queue.
    wire queue_push;
    wire queue_last;
    wire queue_crowded;
    // Ports of u_sequence.
    wire sequence_mask;
    // The last eight derandomized bits, with the newest in bit 0.
    reg [7:0] octet_d;
    wire [7:0] octet_q;
    // The number of bits received in this CLTU, modulo 8.
    reg [2:0] bits_d;
    wire [2:0] bits_q;
    // High while `octet` holds a whole octet that is waiting to be written to the FIFO.
    reg complete_d;
    wire complete_q;
    // High once the first octet of this CLTU has left the `octet` register.
    reg started_d;
    wire started_q;
    // High while the rest of this CLTU is being dropped after an overrun.
    reg dropping_d;
    wire dropping_q;
    // High once the CLTU has ended, although some of its bits may still be on their way from the decoder.
    wire closing_d;
    wire closing_q;
    // High once the CLTU has ended and all its bits have arrived.
    wire flush_d;
    wire flush_q;
    // High for one cycle after an octet was due to be written while the FIFO was almost full.
    wire overflow_d;
    wire overflow_q;

    assign closing_d = ~open | (closing_q & busy);
    assign flush_d = closing_q & ~busy;
    assign derandomized = data ^ sequence_mask;
    assign next_octet = valid & complete_q;
    assign overflow_d = next_octet & queue_crowded;

    always @(*) begin
        octet_d = octet_q;
        if (valid) begin
            octet_d = {octet_q[6:0], derandomized};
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

    // When the FIFO is almost full, an octet is written only to end a packet, and only if an earlier octet found room.
    assign queue_push = (next_octet & (started_q | ~queue_crowded)) | (flush_q & complete_q);
    assign queue_last = flush_q | queue_crowded;
    assign overrun = overflow_q;
    assign abort = overflow_q & ~closing_q;

    spacelink_tc_receiver_register #(.WIDTH(8), .RESET(8'h0))
        u_octet (.aclk(aclk), .aresetn(aresetn), .d(octet_d), .q(octet_q));
    spacelink_tc_receiver_register #(.WIDTH(3), .RESET(3'h0))
        u_bits (.aclk(aclk), .aresetn(aresetn), .d(bits_d), .q(bits_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_complete (.aclk(aclk), .aresetn(aresetn), .d(complete_d), .q(complete_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_started (.aclk(aclk), .aresetn(aresetn), .d(started_d), .q(started_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_closing (.aclk(aclk), .aresetn(aresetn), .d(closing_d), .q(closing_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_flush (.aclk(aclk), .aresetn(aresetn), .d(flush_d), .q(flush_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_overflow (.aclk(aclk), .aresetn(aresetn), .d(overflow_d), .q(overflow_q));

    // A FIFO of 16 octets, which holds data while the consumer stalls. The output rate is at most one octet in every
    // two cycles.
    spacelink_tc_receiver_octet_queue u_queue (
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

    // The bit transition generator, which outputs the telecommand pseudo-random sequence one bit at a time (CCSDS
    // 231.0-B-3 6.2).
    spacelink_tc_receiver_bit_randomizer u_sequence (
        .aclk(aclk),
        .aresetn(aresetn),
        .restart(flush_q),
        .step(valid),
        .mask(sequence_mask)
    );
endmodule

// A FIFO of 16 octets, which holds data while the consumer stalls. The output rate is at most one octet in every two
// cycles.
module spacelink_tc_receiver_octet_queue (
    input wire aclk,
    input wire aresetn,
    // High for one cycle to write an octet to the FIFO.
    input wire push,
    // The octet to write; valid while `push` is high.
    input wire [7:0] octet,
    // High if `octet` is the last of its packet; valid while `push` is high.
    input wire last,
    // High while the writer is between packets.
    input wire idle,
    // The almost-full flag: the FIFO held twelve or more octets in the previous cycle.
    output wire crowded,
    // The output stream.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // Bit numbers, from the least significant.
    localparam LAST = 8;

    // High if the oldest entry moves to the output register in this cycle.
    wire load;
    // The FIFO's memory. An entry has `tlast` in bit 8 and the octet in bits 7:0.
    wire [8:0] ram_write_data;
    wire [8:0] ram_read_data;
    // The write pointer: the address of the next entry to be written.
    reg [3:0] written_d;
    wire [3:0] written_q;
    // The read pointer: the address of the oldest entry.
    reg [3:0] taken_d;
    wire [3:0] taken_q;
    // High if the FIFO held twelve or more octets in the previous cycle.
    wire high_water_d;
    wire high_water_q;
    // High if the FIFO was not empty in the previous cycle.
    wire waiting_d;
    wire waiting_q;
    // High if the writer was between packets, and wrote nothing, in the previous cycle.
    wire drained_d;
    wire drained_q;
    // The output register: the entry that is on `m_axis`, or that was there last.
    reg [8:0] out_d;
    wire [8:0] out_q;
    // High while the output register holds an entry that the consumer has not taken.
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
    wire [3:0] high_water_difference = written_q - taken_q;
    assign high_water_d = &high_water_difference[3:2];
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
            // The output packet has had no `tlast`, but no more data will come. Only an upset can cause this. Send one
            // more octet with `tlast`, so that the next CLTU does not become part of this packet.
            out_d = {1'b1, out_q[7:0]};
            full_d = 1'b1;
        end
    end

    assign crowded = high_water_q;
    assign m_axis_tdata = out_q[7:0];
    assign m_axis_tlast = out_q[LAST];
    assign m_axis_tvalid = full_q;

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{high_water_difference[1:0]};

    spacelink_tc_receiver_register #(.WIDTH(4), .RESET(4'h0))
        u_written (.aclk(aclk), .aresetn(aresetn), .d(written_d), .q(written_q));
    spacelink_tc_receiver_register #(.WIDTH(4), .RESET(4'h0))
        u_taken (.aclk(aclk), .aresetn(aresetn), .d(taken_d), .q(taken_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_high_water (.aclk(aclk), .aresetn(aresetn), .d(high_water_d), .q(high_water_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_waiting (.aclk(aclk), .aresetn(aresetn), .d(waiting_d), .q(waiting_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_drained (.aclk(aclk), .aresetn(aresetn), .d(drained_d), .q(drained_q));
    spacelink_tc_receiver_register #(.WIDTH(9), .RESET(9'h100))
        u_out (.aclk(aclk), .aresetn(aresetn), .d(out_d), .q(out_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));

    spacelink_tc_receiver_lut_ram #(.WIDTH(9), .ADDRESS(4)) u_ram (
        .aclk(aclk),
        .write(push),
        .write_address(written_q),
        .write_data(ram_write_data),
        .read_address(taken_q),
        .read_data(ram_read_data)
    );
endmodule

// The bit transition generator, which outputs the telecommand pseudo-random sequence one bit at a time (CCSDS 231.0-B-3
// 6.2).
module spacelink_tc_receiver_bit_randomizer (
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

    spacelink_tc_receiver_register #(.WIDTH(8), .RESET(8'hFF))
        u_ahead (.aclk(aclk), .aresetn(aresetn), .d(ahead_d), .q(ahead_q));
endmodule

// Flip-flops with a synchronous reset.
module spacelink_tc_receiver_register #(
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

// A small distributed (LUT) RAM with an asynchronous read: read_data follows read_address in the same cycle.
module spacelink_tc_receiver_lut_ram #(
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

`default_nettype wire
/* verilator lint_on DECLFILENAME */
