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
//
// Where it departs from AXI4-Stream:
//   `s_axis_tdata` is one bit, not whole octets.
//   `s_axis` has no `tready`, so it cannot be stalled.
//
// The modules follow from the top down, and the storage comes last. All state is in those last modules; every other is
// combinational logic around them. A register x is an instance u_x, with the value x_q and the next value x_d. An upset
// is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// The checker reads the frames in the data that a receiver has decoded, while the buffer stores them. When a frame has
// passed the checker, FARM-1 and any segment check decide whether the buffer keeps it (ECSS-E-50-04 6.1.2).
module spacelink_tc_decoder (
    // The only clock.
    input wire aclk,
    // The reset: synchronous, and active low. One clock of it is enough.
    input wire aresetn,
    // The radio has bit lock. Low ends a CLTU, and symbols are ignored.
    input wire channel_active,
    // The radio has a carrier. It only goes into the CLCW.
    input wire rf_available,
    // A symbol: a bit for BCH; for LDPC a signed octet, positive for 1, nominally 32 in size.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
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
    // The latest CLTU came inverted.
    output wire inverted,
    // A pulse for each good codeword.
    output wire accepted,
    // A pulse with `accepted`, if that codeword had errors.
    output wire corrected,
    // A pulse when a CLTU ends.
    output wire cltu_end,
    // With `cltu_end`: 0 tail, 1 rejected codeword, 2 inactive, 3 too long, 4 overrun.
    output wire [2:0] end_reason
);
    // The virtual channel at this place in the option `vcid`.
    localparam [5:0] CHANNEL_0 = 6'd0;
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
    assign m_axis_tid = CHANNEL_0;
    assign m_axis_tdest = 6'd0;

    // Bits that nothing needs. The name tells a linter so.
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

    // The CLTU reception logic for the BCH code (CCSDS 231.0-B-3 5.3). It takes a bit on every clock.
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

    // Delimits the frames in each CLTU's data, and checks their length, FECF and header (ECSS-E-50-04 6.6 to 6.8, 7.8).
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

    // Holds each frame until it has passed, and each FDU until it is read (ECSS-E-50-04 7.5).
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

    // FARM-1, the frame acceptance and reporting mechanism, for one virtual channel (ECSS-E-50-04 7.9.3).
    spacelink_tc_decoder_farm_vc0 u_farm_0 (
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
module spacelink_tc_decoder_bch_receiver (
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
    // The latest CLTU came inverted.
    output wire inverted,
    // A pulse for each good codeword.
    output wire accepted,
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
        u_like_tail (.aclk(aclk), .aresetn(aresetn), .d(like_tail_d), .q(like_tail_q));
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

    // Finds the syndrome of one BCH codeword while it corrects and sends the one before (CCSDS 230.1-G-1 6.5.3.2).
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

    spacelink_tc_decoder_register #(.WIDTH(16), .RESET(16'h0))
        u_window (.aclk(aclk), .aresetn(aresetn), .d(window_d), .q(window_q));
    spacelink_tc_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_valid (.aclk(aclk), .aresetn(aresetn), .d(valid_d), .q(valid_q));
    spacelink_tc_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_activity (.aclk(aclk), .aresetn(aresetn), .d(activity_d), .q(activity_q));
    spacelink_tc_decoder_register #(.WIDTH(2), .RESET(2'h0))
        u_symbol (.aclk(aclk), .aresetn(aresetn), .d(symbol_d), .q(symbol_q));
    spacelink_tc_decoder_register #(.WIDTH(2), .RESET(2'h0))
        u_verdict (.aclk(aclk), .aresetn(aresetn), .d(verdict_d), .q(verdict_q));

    // Compares as many bits of the window as a LUT takes with their part of the start sequence.
    spacelink_tc_decoder_start_group_6bit u_group_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_0_errors),
        .inverted(group_0_inverted),
        .exact(group_0_exact),
        .near(group_0_near)
    );

    // Compares as many bits of the window as a LUT takes with their part of the start sequence.
    spacelink_tc_decoder_start_group_5bit u_group_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_1_errors),
        .inverted(group_1_inverted),
        .exact(group_1_exact),
        .near(group_1_near)
    );

    // Compares as many bits of the window as a LUT takes with their part of the start sequence.
    spacelink_tc_decoder_start_group_5bit u_group_2 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_2_errors),
        .inverted(group_2_inverted),
        .exact(group_2_exact),
        .near(group_2_near)
    );
endmodule

// Compares as many bits of the window as a LUT takes with their part of the start sequence.
module spacelink_tc_decoder_start_group_6bit (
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

    spacelink_tc_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_flags (.aclk(aclk), .aresetn(aresetn), .d(flags_d), .q(flags_q));
endmodule

// Compares as many bits of the window as a LUT takes with their part of the start sequence.
module spacelink_tc_decoder_start_group_5bit (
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

    spacelink_tc_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_flags (.aclk(aclk), .aresetn(aresetn), .d(flags_d), .q(flags_q));
endmodule

// Finds the syndrome of one BCH codeword while it corrects and sends the one before (CCSDS 230.1-G-1 6.5.3.2).
//
// The buffer is a RAM rather than a shift register, so that a codeword comes out even if no more symbols follow it.
module spacelink_tc_decoder_bch_corrector (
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

    // Counts the steps of a data phase and, if there is one, of a check phase, in turn.
    spacelink_tc_decoder_phases u_sent (
        .aclk(aclk),
        .aresetn(aresetn),
        .restart(sent_restart),
        .ending(sent_ending),
        .index(sent_index)
    );
endmodule

// Counts the steps of a data phase and, if there is one, of a check phase, in turn.
module spacelink_tc_decoder_phases (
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

    spacelink_tc_decoder_register #(.WIDTH(6), .RESET(6'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Derandomizes a CLTU's bits and delivers them as one packet (CCSDS 231.0-B-3 6.3.2).
//
// Where the packet is made of octets, an octet waits until the bit after it or the end of the CLTU says whether it is
// the last. If the queue is crowded by then, the octet becomes the last and the rest of the CLTU is dropped.
module spacelink_tc_decoder_delivery (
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

    // Holds sixteen octets while the consumer stalls. It gives one every second clock at most.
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

    // The bit transition generator: the telecommand pseudo-random sequence, a bit at a time (CCSDS 231.0-B-3 6.2).
    spacelink_tc_decoder_bit_randomizer u_sequence (
        .aclk(aclk),
        .aresetn(aresetn),
        .restart(flush_q),
        .step(valid),
        .mask(sequence_mask)
    );
endmodule

// Holds sixteen octets while the consumer stalls. It gives one every second clock at most.
module spacelink_tc_decoder_octet_queue (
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

// The bit transition generator: the telecommand pseudo-random sequence, a bit at a time (CCSDS 231.0-B-3 6.2).
module spacelink_tc_decoder_bit_randomizer (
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

    spacelink_tc_decoder_register #(.WIDTH(8), .RESET(8'hFF))
        u_ahead (.aclk(aclk), .aresetn(aresetn), .d(ahead_d), .q(ahead_q));
endmodule

// Delimits the frames in each CLTU's data, and checks their length, FECF and header (ECSS-E-50-04 6.6 to 6.8, 7.8).
//
// A frame's octets are counted from 0. It is judged in the four clocks after its last.
module spacelink_tc_decoder_checker (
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
        u_ours (.aclk(aclk), .aresetn(aresetn), .d(ours_d), .q(ours_q));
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
        u_resting (.aclk(aclk), .aresetn(aresetn), .d(resting_d), .q(resting_q));
    spacelink_tc_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_result (.aclk(aclk), .aresetn(aresetn), .d(result_d), .q(result_q));

    // The FECF of ECSS-E-50-04 6.2.4: a step of the division by x^16 + x^12 + x^5 + 1.
    spacelink_tc_decoder_fecf_divider u_divide (
        .x(divide_x),
        .y(divide_y)
    );
endmodule

// The FECF of ECSS-E-50-04 6.2.4: a step of the division by x^16 + x^12 + x^5 + 1.
//
// The input is the next 8 of the dividend's bits, the first highest, above the remainder so far. The output is the new
// remainder.
module spacelink_tc_decoder_fecf_divider (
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
module spacelink_tc_decoder_frame_buffer (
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

    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_behind (.aclk(aclk), .aresetn(aresetn), .d(behind_d), .q(behind_q));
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
        u_filled (.aclk(aclk), .aresetn(aresetn), .d(filled_d), .q(filled_q));
    spacelink_tc_decoder_register #(.WIDTH(10), .RESET(10'h0))
        u_given (.aclk(aclk), .aresetn(aresetn), .d(given_d), .q(given_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_offering (.aclk(aclk), .aresetn(aresetn), .d(offering_d), .q(offering_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_free (.aclk(aclk), .aresetn(aresetn), .d(free_d), .q(free_q));

    // The back-end buffer of one virtual channel (ECSS-E-50-04 7.2.3.9, 7.5.4): a ring of the FDUs that wait, with the
    // arriving frame behind them.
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

    spacelink_tc_decoder_block_ram #(.WIDTH(9), .ADDRESS(10)) u_page (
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
module spacelink_tc_decoder_channel_buffer (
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

    spacelink_tc_decoder_register #(.WIDTH(11), .RESET(11'h0))
        u_written (.aclk(aclk), .aresetn(aresetn), .d(written_d), .q(written_q));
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
module spacelink_tc_decoder_farm_vc0 (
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
        u_in_turn (.aclk(aclk), .aresetn(aresetn), .d(in_turn_d), .q(in_turn_q));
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
    // Encoding a state anew would remove the paths that lead out of unused states.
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

// A small memory, for LUTs. read_data follows read_address within the clock.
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

// A memory whose read_data changes in the clock after read.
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
    // No core uses a word that it reads in the clock in which it writes it.
    (* no_rw_check *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
    reg [WIDTH-1:0] state_out;

    always @(posedge aclk) if (write) state[write_address] <= write_data;
    always @(posedge aclk) if (read) state_out <= state[read_address];
    assign read_data = state_out;
endmodule

`default_nettype wire
/* verilator lint_on DECLFILENAME */
