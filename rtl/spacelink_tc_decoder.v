// spacelink_tc_decoder: the tc_decoder core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// A whole telecommand decoder: uplink symbols in, accepted commands and CLCWs out.
// It implements ECSS-E-50-04 clauses 5 to 8, and CCSDS 231.0-B-3 5.3.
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
//   --tmr off
//   --scid-port off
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

// A whole telecommand decoder: uplink symbols in, accepted commands and CLCWs out.
//
// The frame checker validates the frames in the data that a receiver has decoded, while the buffer stores them. When a
// frame has passed the checker, FARM-1 and any segment check decide whether the buffer keeps its data field as a frame
// data unit (FDU) (ECSS-E-50-04 6.1.2).
module spacelink_tc_decoder (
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
    // High while the radio has a carrier. It is only reported in the CLCW.
    input wire rf_available,
    // A received symbol. With the BCH code, the port is one bit wide. With an LDPC code, it is a signed octet: positive
    // for 1, with a nominal magnitude of 32.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input wire s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input wire s_axis_tvalid,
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
    // The CLCW of each virtual channel. The port has 32 bits for each channel, with the first channel of `vcid` in the
    // lowest bits.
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
    // The virtual channel identifier of each channel. The channels are numbered from 0, in the order of the option
    // `vcid`.
    localparam [5:0] CHANNEL_0 = 6'd0;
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
    assign m_axis_tid = CHANNEL_0;
    assign m_axis_tdest = 6'd0;

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{checker_first[6:0]};

    spacelink_tc_decoder_data_register #(.WIDTH(2)) u_radio (.aclk(aclk), .d(radio_d), .q(radio_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_done (.aclk(aclk), .aresetn(aresetn), .d(checker_done), .q(done_q));
    spacelink_tc_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_result (.aclk(aclk), .aresetn(aresetn), .d(result_d), .q(result_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_forget (.aclk(aclk), .aresetn(aresetn), .d(checker_forget), .q(forget_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_commit (.aclk(aclk), .aresetn(aresetn), .d(is_fdu), .q(commit_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_erase (.aclk(aclk), .aresetn(aresetn), .d(erases), .q(erase_q));

    // The CLTU reception logic for the BCH code (CCSDS 231.0-B-3 5.3). The receiver can take one bit in every cycle.
    spacelink_tc_decoder_bch_receiver u_bch (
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
        .inverted(inverted),
        .accepted(accepted),
        .corrected(corrected),
        .cltu_end(cltu_end),
        .end_reason(end_reason)
    );

    // Finds the frames in the decoded data of each CLTU, and checks their length, their CRC (the FECF) and their header
    // (ECSS-E-50-04 6.6 to 6.8, 7.8).
    spacelink_tc_decoder_checker u_checker (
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

    // Stores each frame until it has passed its checks, and each accepted frame data unit (FDU) until the consumer has
    // read it (ECSS-E-50-04 7.5).
    spacelink_tc_decoder_frame_buffer u_buffer (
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

    // FARM-1, the frame acceptance and reporting mechanism, for one virtual channel (ECSS-E-50-04 7.9.3). FARM-1
    // accepts type-AD frames only in sequence, and reports its state to the ground in the CLCW.
    spacelink_tc_decoder_farm_vc0 u_farm_0 (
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

// The CLTU reception logic for the BCH code (CCSDS 231.0-B-3 5.3). The receiver can take one bit in every cycle.
//
// The search for the start sequence runs all the time, but its matches are ignored until the receiver is armed. After a
// CLTU, the decoder's bit counter tells when 16 new bits have filled the search window, so that no earlier bit counts
// toward a start sequence.
module spacelink_tc_decoder_bch_receiver (
    input wire aclk,
    input wire aresetn,
    // High while the radio has bit lock.
    input wire channel_active,
    // The received bits.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    // The decoded data of each CLTU.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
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

    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_active (.aclk(aclk), .aresetn(aresetn), .d(search_active), .q(active_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_decoding (.aclk(aclk), .aresetn(aresetn), .d(decoding_d), .q(decoding_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_armed (.aclk(aclk), .aresetn(aresetn), .d(armed_d), .q(armed_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_polarity (.aclk(aclk), .aresetn(aresetn), .d(polarity_d), .q(polarity_q));
    spacelink_tc_decoder_register #(.WIDTH(10), .RESET(10'h0))
        u_codewords (.aclk(aclk), .aresetn(aresetn), .d(codewords_d), .q(codewords_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_at_limit (.aclk(aclk), .aresetn(aresetn), .d(at_limit_d), .q(at_limit_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_bit_matches_tail (.aclk(aclk), .aresetn(aresetn), .d(bit_matches_tail_d), .q(bit_matches_tail_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_tail_so_far (.aclk(aclk), .aresetn(aresetn), .d(tail_so_far_d), .q(tail_so_far_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_passed (.aclk(aclk), .aresetn(aresetn), .d(passed_d), .q(passed_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_ended (.aclk(aclk), .aresetn(aresetn), .d(ended_d), .q(ended_q));
    spacelink_tc_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_reason (.aclk(aclk), .aresetn(aresetn), .d(reason_d), .q(reason_q));

    // Compares the last 16 bits with the start sequence, in both polarities (CCSDS 231.0-B-3 5.3).
    spacelink_tc_decoder_cltu_search u_search (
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
    spacelink_tc_decoder_bch_corrector u_decoder (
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
    spacelink_tc_decoder_delivery u_delivery (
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
module spacelink_tc_decoder_cltu_search (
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

    spacelink_tc_decoder_register #(.WIDTH(16), .RESET(16'h0))
        u_window (.aclk(aclk), .aresetn(aresetn), .d(window_d), .q(window_q));
    spacelink_tc_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_valid (.aclk(aclk), .aresetn(aresetn), .d(valid_d), .q(valid_q));
    spacelink_tc_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_activity (.aclk(aclk), .aresetn(aresetn), .d(activity_d), .q(activity_q));
    spacelink_tc_decoder_register #(.WIDTH(2), .RESET(2'h0))
        u_symbol (.aclk(aclk), .aresetn(aresetn), .d(symbol_d), .q(symbol_q));
    spacelink_tc_decoder_register #(.WIDTH(2), .RESET(2'h0))
        u_result (.aclk(aclk), .aresetn(aresetn), .d(result_d), .q(result_q));

    // Compares one group of bits of the search window with the same bits of the start sequence. A group is small enough
    // for one LUT. The outputs follow one cycle after the input.
    spacelink_tc_decoder_start_group_6bit u_group_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_0_errors),
        .inverted(group_0_inverted),
        .exact(group_0_exact),
        .near(group_0_near)
    );

    // Compares one group of bits of the search window with the same bits of the start sequence. A group is small enough
    // for one LUT. The outputs follow one cycle after the input.
    spacelink_tc_decoder_start_group_5bit u_group_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_1_errors),
        .inverted(group_1_inverted),
        .exact(group_1_exact),
        .near(group_1_near)
    );

    // Compares one group of bits of the search window with the same bits of the start sequence. A group is small enough
    // for one LUT. The outputs follow one cycle after the input.
    spacelink_tc_decoder_start_group_5bit u_group_2 (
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
module spacelink_tc_decoder_start_group_6bit (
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

    spacelink_tc_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_flags (.aclk(aclk), .aresetn(aresetn), .d(flags_d), .q(flags_q));
endmodule

// Compares one group of bits of the search window with the same bits of the start sequence. A group is small enough for
// one LUT. The outputs follow one cycle after the input.
module spacelink_tc_decoder_start_group_5bit (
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

    spacelink_tc_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_flags (.aclk(aclk), .aresetn(aresetn), .d(flags_d), .q(flags_q));
endmodule

// Computes the syndrome of one BCH codeword while it corrects and outputs the previous codeword (CCSDS 230.1-G-1
// 6.5.3.2).
//
// The buffer is a RAM rather than a shift register, so that a codeword is output even if no more symbols follow it.
module spacelink_tc_decoder_bch_corrector (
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

    spacelink_tc_decoder_register #(.WIDTH(6), .RESET(6'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_at_filler (.aclk(aclk), .aresetn(aresetn), .d(at_filler_d), .q(at_filler_q));
    spacelink_tc_decoder_register #(.WIDTH(6), .RESET(6'h0))
        u_syndrome (.aclk(aclk), .aresetn(aresetn), .d(syndrome_d), .q(syndrome_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_even_odd (.aclk(aclk), .aresetn(aresetn), .d(even_odd_d), .q(even_odd_q));
    spacelink_tc_decoder_register #(.WIDTH(6), .RESET(6'h0))
        u_position (.aclk(aclk), .aresetn(aresetn), .d(position_d), .q(position_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_hold (.aclk(aclk), .aresetn(aresetn), .d(hold_d), .q(hold_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_verdict (.aclk(aclk), .aresetn(aresetn), .d(ends), .q(verdict_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_good (.aclk(aclk), .aresetn(aresetn), .d(good_d), .q(good_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_bank (.aclk(aclk), .aresetn(aresetn), .d(bank_d), .q(bank_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_sending (.aclk(aclk), .aresetn(aresetn), .d(sending_d), .q(sending_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_out_data (.aclk(aclk), .aresetn(aresetn), .d(out_data_d), .q(out_data_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_out_flip (.aclk(aclk), .aresetn(aresetn), .d(out_flip_d), .q(out_flip_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_out_valid (.aclk(aclk), .aresetn(aresetn), .d(sending_q), .q(out_valid_q));

    spacelink_tc_decoder_lut_ram #(.WIDTH(1), .ADDRESS(7)) u_buffer (
        .aclk(aclk),
        .write(valid),
        .write_address(buffer_write_address),
        .write_data(symbol),
        .read_address(buffer_read_address),
        .read_data(buffer_read_data)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tc_decoder_phases u_sent (
        .aclk(aclk),
        .aresetn(aresetn),
        .restart(sent_restart),
        .ending(sent_ending),
        .index(sent_index)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tc_decoder_phases (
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

    spacelink_tc_decoder_register #(.WIDTH(6), .RESET(6'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Derandomizes a CLTU's bits and delivers them as one packet (CCSDS 231.0-B-3 6.3.2).
//
// With octet output, each octet is held until the next bit arrives or the CLTU ends, because only then is its `tlast`
// known. If the FIFO is almost full when the next bit arrives, the held octet ends the packet and the rest of the CLTU
// is dropped.
module spacelink_tc_decoder_delivery (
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

    spacelink_tc_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_octet (.aclk(aclk), .aresetn(aresetn), .d(octet_d), .q(octet_q));
    spacelink_tc_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_bits (.aclk(aclk), .aresetn(aresetn), .d(bits_d), .q(bits_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_complete (.aclk(aclk), .aresetn(aresetn), .d(complete_d), .q(complete_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_started (.aclk(aclk), .aresetn(aresetn), .d(started_d), .q(started_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_closing (.aclk(aclk), .aresetn(aresetn), .d(closing_d), .q(closing_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_flush (.aclk(aclk), .aresetn(aresetn), .d(flush_d), .q(flush_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_overflow (.aclk(aclk), .aresetn(aresetn), .d(overflow_d), .q(overflow_q));

    // A FIFO of 16 octets, which holds data while the consumer stalls. The output rate is at most one octet in every
    // two cycles.
    spacelink_tc_decoder_octet_queue u_queue (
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
    spacelink_tc_decoder_bit_randomizer u_sequence (
        .aclk(aclk),
        .aresetn(aresetn),
        .restart(flush_q),
        .step(valid),
        .mask(sequence_mask)
    );
endmodule

// A FIFO of 16 octets, which holds data while the consumer stalls. The output rate is at most one octet in every two
// cycles.
module spacelink_tc_decoder_octet_queue (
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

    spacelink_tc_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_written (.aclk(aclk), .aresetn(aresetn), .d(written_d), .q(written_q));
    spacelink_tc_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_taken (.aclk(aclk), .aresetn(aresetn), .d(taken_d), .q(taken_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_high_water (.aclk(aclk), .aresetn(aresetn), .d(high_water_d), .q(high_water_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_waiting (.aclk(aclk), .aresetn(aresetn), .d(waiting_d), .q(waiting_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_drained (.aclk(aclk), .aresetn(aresetn), .d(drained_d), .q(drained_q));
    spacelink_tc_decoder_register #(.WIDTH(9), .RESET(9'h100))
        u_out (.aclk(aclk), .aresetn(aresetn), .d(out_d), .q(out_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));

    spacelink_tc_decoder_lut_ram #(.WIDTH(9), .ADDRESS(4)) u_ram (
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
module spacelink_tc_decoder_bit_randomizer (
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

    spacelink_tc_decoder_register #(.WIDTH(8), .RESET(8'hFF))
        u_ahead (.aclk(aclk), .aresetn(aresetn), .d(ahead_d), .q(ahead_q));
endmodule

// Finds the frames in the decoded data of each CLTU, and checks their length, their CRC (the FECF) and their header
// (ECSS-E-50-04 6.6 to 6.8, 7.8).
//
// A frame's octets are numbered from 0. The verdict is computed in the four cycles after the frame's last octet.
module spacelink_tc_decoder_checker (
    input wire aclk,
    input wire aresetn,
    // The decoded octets of each CLTU, with `tlast` on the CLTU's last octet.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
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

    spacelink_tc_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_seen (.aclk(aclk), .aresetn(aresetn), .d(seen_d), .q(seen_q));
    spacelink_tc_decoder_register #(.WIDTH(10), .RESET(10'h0))
        u_length (.aclk(aclk), .aresetn(aresetn), .d(length_d), .q(length_q));
    spacelink_tc_decoder_register #(.WIDTH(10), .RESET(10'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_at_end (.aclk(aclk), .aresetn(aresetn), .d(at_end_d), .q(at_end_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_at_data_end (.aclk(aclk), .aresetn(aresetn), .d(at_data_end_d), .q(at_data_end_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_near_data_end (.aclk(aclk), .aresetn(aresetn), .d(near_data_end_d), .q(near_data_end_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_past_data (.aclk(aclk), .aresetn(aresetn), .d(past_data_d), .q(past_data_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_too_short (.aclk(aclk), .aresetn(aresetn), .d(too_short_d), .q(too_short_q));
    spacelink_tc_decoder_register #(.WIDTH(6), .RESET(6'h0))
        u_head (.aclk(aclk), .aresetn(aresetn), .d(head_d), .q(head_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_scid_matches (.aclk(aclk), .aresetn(aresetn), .d(scid_matches_d), .q(scid_matches_q));
    spacelink_tc_decoder_register #(.WIDTH(6), .RESET(6'h0))
        u_channel (.aclk(aclk), .aresetn(aresetn), .d(channel_d), .q(channel_q));
    spacelink_tc_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_sequence_number (.aclk(aclk), .aresetn(aresetn), .d(sequence_number_d), .q(sequence_number_q));
    spacelink_tc_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_first_octet (.aclk(aclk), .aresetn(aresetn), .d(first_octet_d), .q(first_octet_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_second_is_zero (.aclk(aclk), .aresetn(aresetn), .d(second_is_zero_d), .q(second_is_zero_q));
    spacelink_tc_decoder_register #(.WIDTH(16), .RESET(16'hFFFF))
        u_remainder (.aclk(aclk), .aresetn(aresetn), .d(remainder_d), .q(remainder_q));
    spacelink_tc_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_judging (.aclk(aclk), .aresetn(aresetn), .d(judging_d), .q(judging_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_complete (.aclk(aclk), .aresetn(aresetn), .d(complete_d), .q(complete_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_later (.aclk(aclk), .aresetn(aresetn), .d(later_d), .q(later_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_settling (.aclk(aclk), .aresetn(aresetn), .d(settling_d), .q(settling_q));
    spacelink_tc_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_result (.aclk(aclk), .aresetn(aresetn), .d(result_d), .q(result_q));

    // The FECF of ECSS-E-50-04 6.2.4: one step of the polynomial division by x^16 + x^12 + x^5 + 1.
    spacelink_tc_decoder_fecf_divider u_divide (
        .x(divide_x),
        .y(divide_y)
    );
endmodule

// The FECF of ECSS-E-50-04 6.2.4: one step of the polynomial division by x^16 + x^12 + x^5 + 1.
//
// The low bits of the input are the remainder so far. Above them are the next 8 of the dividend's bits, with the first
// bit highest. The output is the new remainder.
module spacelink_tc_decoder_fecf_divider (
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
module spacelink_tc_decoder_frame_buffer (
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

    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_consumer_stalled (.aclk(aclk), .aresetn(aresetn), .d(consumer_stalled_d), .q(consumer_stalled_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_after_loss (.aclk(aclk), .aresetn(aresetn), .d(after_loss_d), .q(after_loss_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_starting (.aclk(aclk), .aresetn(aresetn), .d(begin_copy), .q(starting_q));
    spacelink_tc_decoder_register #(.WIDTH(11), .RESET(11'h0))
        u_cursor (.aclk(aclk), .aresetn(aresetn), .d(cursor_d), .q(cursor_q));
    spacelink_tc_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_copying (.aclk(aclk), .aresetn(aresetn), .d(copying_d), .q(copying_q));
    spacelink_tc_decoder_data_register #(.WIDTH(9)) u_entry (.aclk(aclk), .d(ring_0_read_entry), .q(entry_q));
    spacelink_tc_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_copied (.aclk(aclk), .aresetn(aresetn), .d(copied_d), .q(copied_q));
    spacelink_tc_decoder_register #(.WIDTH(10), .RESET(10'h0))
        u_write_pointer (.aclk(aclk), .aresetn(aresetn), .d(write_pointer_d), .q(write_pointer_q));
    spacelink_tc_decoder_register #(.WIDTH(10), .RESET(10'h0))
        u_read_pointer (.aclk(aclk), .aresetn(aresetn), .d(read_pointer_d), .q(read_pointer_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_output_valid (.aclk(aclk), .aresetn(aresetn), .d(output_valid_d), .q(output_valid_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_output_idle (.aclk(aclk), .aresetn(aresetn), .d(output_idle_d), .q(output_idle_q));

    // The back-end buffer of one virtual channel (ECSS-E-50-04 7.2.3.9, 7.5.4). It is a ring buffer that holds the
    // accepted frame data units (FDUs) that wait for the consumer, followed by the frame that is arriving.
    spacelink_tc_decoder_channel_buffer u_ring_0 (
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

    spacelink_tc_decoder_block_ram #(.WIDTH(9), .ADDRESS(10)) u_output_memory (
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
module spacelink_tc_decoder_channel_buffer (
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

    spacelink_tc_decoder_register #(.WIDTH(11), .RESET(11'h0))
        u_write_pointer (.aclk(aclk), .aresetn(aresetn), .d(write_pointer_d), .q(write_pointer_q));
    spacelink_tc_decoder_register #(.WIDTH(11), .RESET(11'h0))
        u_base (.aclk(aclk), .aresetn(aresetn), .d(base_d), .q(base_q));
    spacelink_tc_decoder_register #(.WIDTH(11), .RESET(11'h0))
        u_newest (.aclk(aclk), .aresetn(aresetn), .d(newest_d), .q(newest_q));
    spacelink_tc_decoder_register #(.WIDTH(11), .RESET(11'h0))
        u_oldest (.aclk(aclk), .aresetn(aresetn), .d(oldest_d), .q(oldest_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_waiting (.aclk(aclk), .aresetn(aresetn), .d(waiting_d), .q(waiting_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_half_full (.aclk(aclk), .aresetn(aresetn), .d(half_full_d), .q(half_full_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_aborted (.aclk(aclk), .aresetn(aresetn), .d(aborted_d), .q(aborted_q));

    spacelink_tc_decoder_block_ram #(.WIDTH(9), .ADDRESS(11)) u_ring (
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
module spacelink_tc_decoder_farm_vc0 (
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

    spacelink_tc_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_expected (.aclk(aclk), .aresetn(aresetn), .d(expected_d), .q(expected_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_lockout (.aclk(aclk), .aresetn(aresetn), .d(lockout_d), .q(lockout_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_waiting (.aclk(aclk), .aresetn(aresetn), .d(waiting_d), .q(waiting_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_retransmit (.aclk(aclk), .aresetn(aresetn), .d(retransmit_d), .q(retransmit_q));
    spacelink_tc_decoder_register #(.WIDTH(2), .RESET(2'h0))
        u_type_b_count (.aclk(aclk), .aresetn(aresetn), .d(type_b_count_d), .q(type_b_count_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_addressed (.aclk(aclk), .aresetn(aresetn), .d(addressed_d), .q(addressed_q));
    spacelink_tc_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_distance (.aclk(aclk), .aresetn(aresetn), .d(distance_d), .q(distance_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_in_sequence (.aclk(aclk), .aresetn(aresetn), .d(in_sequence_d), .q(in_sequence_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_in_positive (.aclk(aclk), .aresetn(aresetn), .d(in_positive_d), .q(in_positive_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_in_negative (.aclk(aclk), .aresetn(aresetn), .d(in_negative_d), .q(in_negative_q));
endmodule

// Flip-flops with a synchronous reset.
module spacelink_tc_decoder_register #(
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
module spacelink_tc_decoder_data_register #(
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

// A small distributed (LUT) RAM with an asynchronous read: read_data follows read_address in the same cycle.
module spacelink_tc_decoder_lut_ram #(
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
module spacelink_tc_decoder_block_ram #(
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
