// spacelink_tc_decoder: the tc_decoder core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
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
//   --vcid 1,2
//   --window 10
//   --positive-window 5
//   --fecf on
//   --max-frame-length 1024
//   --frames-per-cltu one
//   --segments on
//   --tmr off
//
// Ports (one clock; the reset is synchronous and active low):
//   in    1  aclk
//   in    1  aresetn
//   in    1  channel_active
//   in    1  rf_available
//   in    1  s_axis_tdata
//   in    1  s_axis_tvalid
//   out   8  m_axis_tdata
//   out   1  m_axis_tvalid
//   in    1  m_axis_tready
//   out   1  m_axis_tlast
//   out   6  m_axis_tid
//   out   6  m_axis_tdest
//   out  64  clcw
//   out   1  frame_done
//   out   4  verdict
//   out   6  frame_vcid
//   out   1  overwritten
//   out  64  pac_reassembling
//   out  64  pac_lockout
//   out   1  overrun
//   out   2  state
//   out   1  inverted
//   out   1  accepted
//   out   1  corrected
//   out   1  cltu_end
//   out   3  end_reason

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Turns uplink symbols into accepted commands and CLCWs.
module spacelink_tc_decoder (
    input wire aclk,
    input wire aresetn,
    input wire channel_active,
    input wire rf_available,
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    output wire [5:0] m_axis_tid,
    output wire [5:0] m_axis_tdest,
    output wire [63:0] clcw,
    output wire frame_done,
    output wire [3:0] verdict,
    output wire [5:0] frame_vcid,
    output wire overwritten,
    output wire [63:0] pac_reassembling,
    output wire [63:0] pac_lockout,
    output wire overrun,
    output wire [1:0] state,
    output wire inverted,
    output wire accepted,
    output wire corrected,
    output wire cltu_end,
    output wire [2:0] end_reason
);
    wire passed;
    wire [3:0] refusal;
    wire is_fdu;
    wire pac_refuses;
    wire is_reset;
    wire bch_0_channel_active;
    wire bch_0_s_axis_tdata;
    wire bch_0_s_axis_tvalid;
    wire [7:0] bch_0_m_axis_tdata;
    wire bch_0_m_axis_tvalid;
    wire bch_0_m_axis_tready;
    wire bch_0_m_axis_tlast;
    wire bch_0_overrun;
    wire [1:0] bch_0_state;
    wire bch_0_inverted;
    wire bch_0_accepted;
    wire bch_0_corrected;
    wire bch_0_cltu_end;
    wire [2:0] bch_0_end_reason;
    wire [7:0] checker_s_axis_tdata;
    wire checker_s_axis_tvalid;
    wire checker_s_axis_tready;
    wire checker_s_axis_tlast;
    wire checker_keep;
    wire checker_nearly_last;
    wire checker_forget;
    wire checker_done;
    wire [3:0] checker_verdict;
    wire checker_bypass;
    wire [5:0] checker_vcid;
    wire [7:0] checker_number;
    wire [7:0] checker_first;
    wire checker_single;
    wire buffer_write;
    wire [7:0] buffer_octet;
    wire buffer_nearly_last;
    wire buffer_commit;
    wire buffer_expedited;
    wire buffer_forget;
    wire buffer_available;
    wire [7:0] buffer_m_axis_tdata;
    wire buffer_m_axis_tvalid;
    wire buffer_m_axis_tready;
    wire buffer_m_axis_tlast;
    wire [5:0] buffer_vcid;
    wire [5:0] buffer_map;
    wire buffer_erases;
    wire buffer_overwritten;
    wire farm_0_arrived;
    wire [5:0] farm_0_vcid;
    wire farm_0_bypass;
    wire farm_0_is_command;
    wire farm_0_is_unlock;
    wire [7:0] farm_0_number;
    wire farm_0_has_buffer;
    wire [1:0] farm_0_radio;
    wire [3:0] farm_0_refusal;
    wire [31:0] farm_0_clcw;
    wire farm_1_arrived;
    wire [5:0] farm_1_vcid;
    wire farm_1_bypass;
    wire farm_1_is_command;
    wire farm_1_is_unlock;
    wire [7:0] farm_1_number;
    wire farm_1_has_buffer;
    wire [1:0] farm_1_radio;
    wire [3:0] farm_1_refusal;
    wire [31:0] farm_1_clcw;
    wire pac_0_arrived;
    wire [5:0] pac_0_vcid;
    wire [7:0] pac_0_header;
    wire pac_0_header_only;
    wire pac_0_erasing;
    wire pac_0_refuses;
    wire [31:0] pac_0_reassembling;
    wire [31:0] pac_0_lockout;
    wire pac_1_arrived;
    wire [5:0] pac_1_vcid;
    wire [7:0] pac_1_header;
    wire pac_1_header_only;
    wire pac_1_erasing;
    wire pac_1_refuses;
    wire [31:0] pac_1_reassembling;
    wire [31:0] pac_1_lockout;
    wire [1:0] radio_d;
    wire [1:0] radio_q;
    wire done_d;
    wire done_q;
    reg [3:0] result_d;
    wire [3:0] result_q;
    wire forget_d;
    wire forget_q;
    wire commit_d;
    wire commit_q;

    assign m_axis_tdata = buffer_m_axis_tdata;
    assign m_axis_tvalid = buffer_m_axis_tvalid;
    assign m_axis_tlast = buffer_m_axis_tlast;
    assign m_axis_tid = buffer_vcid;
    assign m_axis_tdest = buffer_map;
    assign clcw = {farm_1_clcw, farm_0_clcw};
    assign frame_done = done_q;
    assign verdict = result_q;
    assign frame_vcid = checker_vcid;
    assign overwritten = buffer_overwritten;
    assign pac_reassembling = {pac_1_reassembling, pac_0_reassembling};
    assign pac_lockout = {pac_1_lockout, pac_0_lockout};
    assign overrun = bch_0_overrun;
    assign state = bch_0_state;
    assign inverted = bch_0_inverted;
    assign accepted = bch_0_accepted;
    assign corrected = bch_0_corrected;
    assign cltu_end = bch_0_cltu_end;
    assign end_reason = bch_0_end_reason;
    assign passed = checker_done & ~(|checker_verdict[3:1]);
    assign refusal = farm_0_refusal | farm_1_refusal;
    assign is_fdu = passed & ~checker_verdict[0] & ~(|refusal);
    assign pac_refuses = pac_0_refuses | pac_1_refuses;
    assign is_reset = checker_first[5];
    assign bch_0_channel_active = channel_active;
    assign bch_0_s_axis_tdata = s_axis_tdata;
    assign bch_0_s_axis_tvalid = s_axis_tvalid;
    assign bch_0_m_axis_tready = checker_s_axis_tready;
    assign checker_s_axis_tdata = bch_0_m_axis_tdata;
    assign checker_s_axis_tvalid = bch_0_m_axis_tvalid;
    assign checker_s_axis_tlast = bch_0_m_axis_tlast;
    assign buffer_write = checker_keep;
    assign buffer_octet = checker_s_axis_tdata;
    assign buffer_nearly_last = checker_nearly_last;
    assign buffer_commit = commit_q;
    assign buffer_expedited = checker_bypass;
    assign buffer_forget = forget_q;
    assign buffer_m_axis_tready = m_axis_tready;
    assign farm_0_arrived = passed;
    assign farm_0_vcid = checker_vcid;
    assign farm_0_bypass = checker_bypass;
    assign farm_0_is_command = checker_verdict[0];
    assign farm_0_is_unlock = ~checker_first[7];
    assign farm_0_number = checker_number;
    assign farm_0_has_buffer = buffer_available;
    assign farm_0_radio = radio_q;
    assign farm_1_arrived = passed;
    assign farm_1_vcid = checker_vcid;
    assign farm_1_bypass = checker_bypass;
    assign farm_1_is_command = checker_verdict[0];
    assign farm_1_is_unlock = ~checker_first[7];
    assign farm_1_number = checker_number;
    assign farm_1_has_buffer = buffer_available;
    assign farm_1_radio = radio_q;
    assign pac_0_arrived = is_fdu;
    assign pac_0_vcid = checker_vcid;
    assign pac_0_header = checker_first;
    assign pac_0_header_only = checker_single;
    assign pac_0_erasing = buffer_erases;
    assign pac_1_arrived = is_fdu;
    assign pac_1_vcid = checker_vcid;
    assign pac_1_header = checker_first;
    assign pac_1_header_only = checker_single;
    assign pac_1_erasing = buffer_erases;
    assign radio_d = {~rf_available, ~channel_active};
    assign done_d = checker_done;
    always @(*) begin
        if (|checker_verdict) begin
            result_d = checker_verdict;
        end else if (|refusal) begin
            result_d = refusal;
        end else if (pac_refuses) begin
            result_d = 4'he /* segment */;
        end else if (is_reset) begin
            result_d = 4'h1 /* executed */;
        end else begin
            result_d = 4'h0 /* fdu */;
        end
    end
    assign forget_d = checker_forget;
    assign commit_d = is_fdu & ~pac_refuses & ~is_reset;

    spacelink_tc_decoder_bch_receiver u_bch_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .channel_active(bch_0_channel_active),
        .s_axis_tdata(bch_0_s_axis_tdata),
        .s_axis_tvalid(bch_0_s_axis_tvalid),
        .m_axis_tdata(bch_0_m_axis_tdata),
        .m_axis_tvalid(bch_0_m_axis_tvalid),
        .m_axis_tready(bch_0_m_axis_tready),
        .m_axis_tlast(bch_0_m_axis_tlast),
        .overrun(bch_0_overrun),
        .state(bch_0_state),
        .inverted(bch_0_inverted),
        .accepted(bch_0_accepted),
        .corrected(bch_0_corrected),
        .cltu_end(bch_0_cltu_end),
        .end_reason(bch_0_end_reason)
    );
    spacelink_tc_decoder_checker u_checker (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(checker_s_axis_tdata),
        .s_axis_tvalid(checker_s_axis_tvalid),
        .s_axis_tready(checker_s_axis_tready),
        .s_axis_tlast(checker_s_axis_tlast),
        .keep(checker_keep),
        .nearly_last(checker_nearly_last),
        .forget(checker_forget),
        .done(checker_done),
        .verdict(checker_verdict),
        .bypass(checker_bypass),
        .vcid(checker_vcid),
        .number(checker_number),
        .first(checker_first),
        .single(checker_single)
    );
    spacelink_tc_decoder_frame_buffer u_buffer (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(buffer_write),
        .octet(buffer_octet),
        .nearly_last(buffer_nearly_last),
        .commit(buffer_commit),
        .expedited(buffer_expedited),
        .forget(buffer_forget),
        .available(buffer_available),
        .m_axis_tdata(buffer_m_axis_tdata),
        .m_axis_tvalid(buffer_m_axis_tvalid),
        .m_axis_tready(buffer_m_axis_tready),
        .m_axis_tlast(buffer_m_axis_tlast),
        .vcid(buffer_vcid),
        .map(buffer_map),
        .erases(buffer_erases),
        .overwritten(buffer_overwritten)
    );
    spacelink_tc_decoder_farm u_farm_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .arrived(farm_0_arrived),
        .vcid(farm_0_vcid),
        .bypass(farm_0_bypass),
        .is_command(farm_0_is_command),
        .is_unlock(farm_0_is_unlock),
        .number(farm_0_number),
        .has_buffer(farm_0_has_buffer),
        .radio(farm_0_radio),
        .refusal(farm_0_refusal),
        .clcw(farm_0_clcw)
    );
    spacelink_tc_decoder_farm_2 u_farm_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .arrived(farm_1_arrived),
        .vcid(farm_1_vcid),
        .bypass(farm_1_bypass),
        .is_command(farm_1_is_command),
        .is_unlock(farm_1_is_unlock),
        .number(farm_1_number),
        .has_buffer(farm_1_has_buffer),
        .radio(farm_1_radio),
        .refusal(farm_1_refusal),
        .clcw(farm_1_clcw)
    );
    spacelink_tc_decoder_pac u_pac_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .arrived(pac_0_arrived),
        .vcid(pac_0_vcid),
        .header(pac_0_header),
        .header_only(pac_0_header_only),
        .erasing(pac_0_erasing),
        .refuses(pac_0_refuses),
        .reassembling(pac_0_reassembling),
        .lockout(pac_0_lockout)
    );
    spacelink_tc_decoder_pac_2 u_pac_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .arrived(pac_1_arrived),
        .vcid(pac_1_vcid),
        .header(pac_1_header),
        .header_only(pac_1_header_only),
        .erasing(pac_1_erasing),
        .refuses(pac_1_refuses),
        .reassembling(pac_1_reassembling),
        .lockout(pac_1_lockout)
    );
    spacelink_tc_decoder_register #(.WIDTH(2)) u_radio (.aclk(aclk), .aresetn(aresetn), .d(radio_d), .q(radio_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_done (.aclk(aclk), .aresetn(aresetn), .d(done_d), .q(done_q));
    spacelink_tc_decoder_register #(.WIDTH(4), .RESETS(1'b1), .VALUE(4'h0)) u_result (.aclk(aclk), .aresetn(aresetn), .d(result_d), .q(result_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_forget (.aclk(aclk), .aresetn(aresetn), .d(forget_d), .q(forget_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_commit (.aclk(aclk), .aresetn(aresetn), .d(commit_d), .q(commit_q));
endmodule

// Checks the order of the segments on each MAP.
module spacelink_tc_decoder_pac_2 (
    input wire aclk,
    input wire aresetn,
    input wire arrived,
    input wire [5:0] vcid,
    input wire [7:0] header,
    input wire header_only,
    input wire erasing,
    output wire refuses,
    output wire [31:0] reassembling,
    output wire [31:0] lockout
);
    wire [31:0] pair;
    reg [31:0] begun_d;
    wire [31:0] begun_q;
    reg [31:0] locked_d;
    wire [31:0] locked_q;
    wire addressed_d;
    wire addressed_q;
    wire was_begun_d;
    wire was_begun_q;
    wire was_locked_d;
    wire was_locked_q;
    reg sound_d;
    wire sound_q;
    wire apply_d;
    wire apply_q;
    wire [31:0] whole_0 = begun_q >> header[4:0];
    wire [31:0] whole_1 = locked_q >> header[4:0];
    wire unused = &{whole_0[31:1], whole_1[31:1]};

    assign refuses = addressed_q & ~sound_q;
    assign reassembling = begun_q;
    assign lockout = locked_q;
    assign pair = 32'h00000001 << header[4:0];
    always @(*) begin
        begun_d = begun_q;
        if (~(apply_q & ~sound_q)) begin
            if (apply_q) begin
                begun_d = begun_q | pair;
                if (header[7]) begin
                    begun_d = begun_q & ~pair;
                end
            end
        end
    end
    always @(*) begin
        locked_d = locked_q;
        if (erasing) begin
            locked_d = locked_q | begun_q;
        end
        if (apply_q & ~sound_q) begin
            locked_d = locked_d | pair;
        end else if (apply_q) begin
            locked_d = locked_d & ~pair;
        end
    end
    assign addressed_d = vcid == 6'h02 /* own_vcid */;
    assign was_begun_d = whole_0[0];
    assign was_locked_d = whole_1[0];
    always @(*) begin
        if (header[5]) begin
            sound_d = (&header[7:6]) & header_only;
        end else begin
            sound_d = ~was_locked_q & (header[6] != was_begun_q);
        end
    end
    assign apply_d = arrived & addressed_q;

    spacelink_tc_decoder_register #(.WIDTH(32), .RESETS(1'b1), .VALUE(32'h0)) u_begun (.aclk(aclk), .aresetn(aresetn), .d(begun_d), .q(begun_q));
    spacelink_tc_decoder_register #(.WIDTH(32), .RESETS(1'b1), .VALUE(32'h0)) u_locked (.aclk(aclk), .aresetn(aresetn), .d(locked_d), .q(locked_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_addressed (.aclk(aclk), .aresetn(aresetn), .d(addressed_d), .q(addressed_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_was_begun (.aclk(aclk), .aresetn(aresetn), .d(was_begun_d), .q(was_begun_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_was_locked (.aclk(aclk), .aresetn(aresetn), .d(was_locked_d), .q(was_locked_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_sound (.aclk(aclk), .aresetn(aresetn), .d(sound_d), .q(sound_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_apply (.aclk(aclk), .aresetn(aresetn), .d(apply_d), .q(apply_q));
endmodule

// Checks the order of the segments on each MAP.
module spacelink_tc_decoder_pac (
    input wire aclk,
    input wire aresetn,
    input wire arrived,
    input wire [5:0] vcid,
    input wire [7:0] header,
    input wire header_only,
    input wire erasing,
    output wire refuses,
    output wire [31:0] reassembling,
    output wire [31:0] lockout
);
    wire [31:0] pair;
    reg [31:0] begun_d;
    wire [31:0] begun_q;
    reg [31:0] locked_d;
    wire [31:0] locked_q;
    wire addressed_d;
    wire addressed_q;
    wire was_begun_d;
    wire was_begun_q;
    wire was_locked_d;
    wire was_locked_q;
    reg sound_d;
    wire sound_q;
    wire apply_d;
    wire apply_q;
    wire [31:0] whole_0 = begun_q >> header[4:0];
    wire [31:0] whole_1 = locked_q >> header[4:0];
    wire unused = &{whole_0[31:1], whole_1[31:1]};

    assign refuses = addressed_q & ~sound_q;
    assign reassembling = begun_q;
    assign lockout = locked_q;
    assign pair = 32'h00000001 << header[4:0];
    always @(*) begin
        begun_d = begun_q;
        if (~(apply_q & ~sound_q)) begin
            if (apply_q) begin
                begun_d = begun_q | pair;
                if (header[7]) begin
                    begun_d = begun_q & ~pair;
                end
            end
        end
    end
    always @(*) begin
        locked_d = locked_q;
        if (erasing) begin
            locked_d = locked_q | begun_q;
        end
        if (apply_q & ~sound_q) begin
            locked_d = locked_d | pair;
        end else if (apply_q) begin
            locked_d = locked_d & ~pair;
        end
    end
    assign addressed_d = vcid == 6'h01 /* own_vcid */;
    assign was_begun_d = whole_0[0];
    assign was_locked_d = whole_1[0];
    always @(*) begin
        if (header[5]) begin
            sound_d = (&header[7:6]) & header_only;
        end else begin
            sound_d = ~was_locked_q & (header[6] != was_begun_q);
        end
    end
    assign apply_d = arrived & addressed_q;

    spacelink_tc_decoder_register #(.WIDTH(32), .RESETS(1'b1), .VALUE(32'h0)) u_begun (.aclk(aclk), .aresetn(aresetn), .d(begun_d), .q(begun_q));
    spacelink_tc_decoder_register #(.WIDTH(32), .RESETS(1'b1), .VALUE(32'h0)) u_locked (.aclk(aclk), .aresetn(aresetn), .d(locked_d), .q(locked_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_addressed (.aclk(aclk), .aresetn(aresetn), .d(addressed_d), .q(addressed_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_was_begun (.aclk(aclk), .aresetn(aresetn), .d(was_begun_d), .q(was_begun_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_was_locked (.aclk(aclk), .aresetn(aresetn), .d(was_locked_d), .q(was_locked_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_sound (.aclk(aclk), .aresetn(aresetn), .d(sound_d), .q(sound_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_apply (.aclk(aclk), .aresetn(aresetn), .d(apply_d), .q(apply_q));
endmodule

// FARM-1 for one virtual channel.
module spacelink_tc_decoder_farm_2 (
    input wire aclk,
    input wire aresetn,
    input wire arrived,
    input wire [5:0] vcid,
    input wire bypass,
    input wire is_command,
    input wire is_unlock,
    input wire [7:0] number,
    input wire has_buffer,
    input wire [1:0] radio,
    output reg [3:0] refusal,
    output wire [31:0] clcw
);
    reg [7:0] expected_d;
    wire [7:0] expected_q;
    reg lockout_d;
    wire lockout_q;
    reg waiting_d;
    wire waiting_q;
    reg retransmit_d;
    wire retransmit_q;
    reg [1:0] type_b_count_d;
    wire [1:0] type_b_count_q;
    wire addressed_d;
    wire addressed_q;
    wire [7:0] distance_d;
    wire [7:0] distance_q;
    wire in_turn_d;
    wire in_turn_q;
    wire in_positive_d;
    wire in_positive_q;
    wire in_negative_d;
    wire in_negative_q;

    always @(*) begin
        if (bypass | ~addressed_q) begin
            refusal = 4'h0;
        end else if (lockout_q | ~(in_positive_q | in_negative_q)) begin
            refusal = 4'ha /* lockout */;
        end else if (~in_positive_q) begin
            refusal = 4'hc /* behind */;
        end else if (~in_turn_q) begin
            refusal = 4'hb /* ahead */;
        end else if (~has_buffer) begin
            refusal = 4'hd /* waiting */;
        end else begin
            refusal = 4'h0;
        end
    end
    assign clcw = {
        16'h0108,
        radio,
        lockout_q,
        waiting_q,
        retransmit_q,
        type_b_count_q,
        1'b0,
        expected_q
    };
    always @(*) begin
        expected_d = expected_q;
        if (arrived & addressed_q) begin
            if (bypass) begin
                if (is_command & (is_unlock | ~lockout_q)) begin
                    if (~is_unlock) begin
                        expected_d = number;
                    end
                end
            end else if (in_positive_q | in_negative_q) begin
                if (in_positive_q & ~lockout_q) begin
                    if (in_turn_q & has_buffer) begin
                        expected_d = expected_q + 8'h01;
                    end
                end
            end
        end
    end
    always @(*) begin
        lockout_d = lockout_q;
        if (arrived & addressed_q) begin
            if (bypass) begin
                if (is_command & (is_unlock | ~lockout_q)) begin
                    lockout_d = 1'b0;
                end
            end else if (~(in_positive_q | in_negative_q)) begin
                lockout_d = 1'b1;
            end
        end
    end
    always @(*) begin
        waiting_d = waiting_q & ~has_buffer;
        if (arrived & addressed_q) begin
            if (bypass) begin
                if (is_command & (is_unlock | ~lockout_q)) begin
                    waiting_d = 1'b0;
                end
            end else if (in_positive_q | in_negative_q) begin
                if (in_positive_q & ~lockout_q) begin
                    if (~(in_turn_q & has_buffer)) begin
                        if (in_turn_q) begin
                            waiting_d = 1'b1;
                        end
                    end
                end
            end
        end
    end
    always @(*) begin
        retransmit_d = retransmit_q;
        if (arrived & addressed_q) begin
            if (bypass) begin
                if (is_command & (is_unlock | ~lockout_q)) begin
                    retransmit_d = 1'b0;
                end
            end else if (in_positive_q | in_negative_q) begin
                if (in_positive_q & ~lockout_q) begin
                    retransmit_d = ~(in_turn_q & has_buffer);
                end
            end
        end
    end
    always @(*) begin
        type_b_count_d = type_b_count_q;
        if (arrived & addressed_q) begin
            if (bypass) begin
                type_b_count_d = type_b_count_q + 2'h1;
            end
        end
    end
    assign addressed_d = vcid == 6'h02 /* own_vcid */;
    assign distance_d = number - expected_q;
    assign in_turn_d = ~(|distance_q);
    assign in_positive_d = distance_q < 8'h05 /* positive_window */;
    assign in_negative_d = ~distance_q < 8'h05 /* negative_window */;

    spacelink_tc_decoder_register #(.WIDTH(8), .RESETS(1'b1), .VALUE(8'h0)) u_expected (.aclk(aclk), .aresetn(aresetn), .d(expected_d), .q(expected_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_lockout (.aclk(aclk), .aresetn(aresetn), .d(lockout_d), .q(lockout_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_waiting (.aclk(aclk), .aresetn(aresetn), .d(waiting_d), .q(waiting_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_retransmit (.aclk(aclk), .aresetn(aresetn), .d(retransmit_d), .q(retransmit_q));
    spacelink_tc_decoder_register #(.WIDTH(2), .RESETS(1'b1), .VALUE(2'h0)) u_type_b_count (.aclk(aclk), .aresetn(aresetn), .d(type_b_count_d), .q(type_b_count_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_addressed (.aclk(aclk), .aresetn(aresetn), .d(addressed_d), .q(addressed_q));
    spacelink_tc_decoder_register #(.WIDTH(8), .RESETS(1'b1), .VALUE(8'h0)) u_distance (.aclk(aclk), .aresetn(aresetn), .d(distance_d), .q(distance_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_in_turn (.aclk(aclk), .aresetn(aresetn), .d(in_turn_d), .q(in_turn_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_in_positive (.aclk(aclk), .aresetn(aresetn), .d(in_positive_d), .q(in_positive_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_in_negative (.aclk(aclk), .aresetn(aresetn), .d(in_negative_d), .q(in_negative_q));
endmodule

// FARM-1 for one virtual channel.
module spacelink_tc_decoder_farm (
    input wire aclk,
    input wire aresetn,
    input wire arrived,
    input wire [5:0] vcid,
    input wire bypass,
    input wire is_command,
    input wire is_unlock,
    input wire [7:0] number,
    input wire has_buffer,
    input wire [1:0] radio,
    output reg [3:0] refusal,
    output wire [31:0] clcw
);
    reg [7:0] expected_d;
    wire [7:0] expected_q;
    reg lockout_d;
    wire lockout_q;
    reg waiting_d;
    wire waiting_q;
    reg retransmit_d;
    wire retransmit_q;
    reg [1:0] type_b_count_d;
    wire [1:0] type_b_count_q;
    wire addressed_d;
    wire addressed_q;
    wire [7:0] distance_d;
    wire [7:0] distance_q;
    wire in_turn_d;
    wire in_turn_q;
    wire in_positive_d;
    wire in_positive_q;
    wire in_negative_d;
    wire in_negative_q;

    always @(*) begin
        if (bypass | ~addressed_q) begin
            refusal = 4'h0;
        end else if (lockout_q | ~(in_positive_q | in_negative_q)) begin
            refusal = 4'ha /* lockout */;
        end else if (~in_positive_q) begin
            refusal = 4'hc /* behind */;
        end else if (~in_turn_q) begin
            refusal = 4'hb /* ahead */;
        end else if (~has_buffer) begin
            refusal = 4'hd /* waiting */;
        end else begin
            refusal = 4'h0;
        end
    end
    assign clcw = {
        16'h0104,
        radio,
        lockout_q,
        waiting_q,
        retransmit_q,
        type_b_count_q,
        1'b0,
        expected_q
    };
    always @(*) begin
        expected_d = expected_q;
        if (arrived & addressed_q) begin
            if (bypass) begin
                if (is_command & (is_unlock | ~lockout_q)) begin
                    if (~is_unlock) begin
                        expected_d = number;
                    end
                end
            end else if (in_positive_q | in_negative_q) begin
                if (in_positive_q & ~lockout_q) begin
                    if (in_turn_q & has_buffer) begin
                        expected_d = expected_q + 8'h01;
                    end
                end
            end
        end
    end
    always @(*) begin
        lockout_d = lockout_q;
        if (arrived & addressed_q) begin
            if (bypass) begin
                if (is_command & (is_unlock | ~lockout_q)) begin
                    lockout_d = 1'b0;
                end
            end else if (~(in_positive_q | in_negative_q)) begin
                lockout_d = 1'b1;
            end
        end
    end
    always @(*) begin
        waiting_d = waiting_q & ~has_buffer;
        if (arrived & addressed_q) begin
            if (bypass) begin
                if (is_command & (is_unlock | ~lockout_q)) begin
                    waiting_d = 1'b0;
                end
            end else if (in_positive_q | in_negative_q) begin
                if (in_positive_q & ~lockout_q) begin
                    if (~(in_turn_q & has_buffer)) begin
                        if (in_turn_q) begin
                            waiting_d = 1'b1;
                        end
                    end
                end
            end
        end
    end
    always @(*) begin
        retransmit_d = retransmit_q;
        if (arrived & addressed_q) begin
            if (bypass) begin
                if (is_command & (is_unlock | ~lockout_q)) begin
                    retransmit_d = 1'b0;
                end
            end else if (in_positive_q | in_negative_q) begin
                if (in_positive_q & ~lockout_q) begin
                    retransmit_d = ~(in_turn_q & has_buffer);
                end
            end
        end
    end
    always @(*) begin
        type_b_count_d = type_b_count_q;
        if (arrived & addressed_q) begin
            if (bypass) begin
                type_b_count_d = type_b_count_q + 2'h1;
            end
        end
    end
    assign addressed_d = vcid == 6'h01 /* own_vcid */;
    assign distance_d = number - expected_q;
    assign in_turn_d = ~(|distance_q);
    assign in_positive_d = distance_q < 8'h05 /* positive_window */;
    assign in_negative_d = ~distance_q < 8'h05 /* negative_window */;

    spacelink_tc_decoder_register #(.WIDTH(8), .RESETS(1'b1), .VALUE(8'h0)) u_expected (.aclk(aclk), .aresetn(aresetn), .d(expected_d), .q(expected_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_lockout (.aclk(aclk), .aresetn(aresetn), .d(lockout_d), .q(lockout_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_waiting (.aclk(aclk), .aresetn(aresetn), .d(waiting_d), .q(waiting_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_retransmit (.aclk(aclk), .aresetn(aresetn), .d(retransmit_d), .q(retransmit_q));
    spacelink_tc_decoder_register #(.WIDTH(2), .RESETS(1'b1), .VALUE(2'h0)) u_type_b_count (.aclk(aclk), .aresetn(aresetn), .d(type_b_count_d), .q(type_b_count_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_addressed (.aclk(aclk), .aresetn(aresetn), .d(addressed_d), .q(addressed_q));
    spacelink_tc_decoder_register #(.WIDTH(8), .RESETS(1'b1), .VALUE(8'h0)) u_distance (.aclk(aclk), .aresetn(aresetn), .d(distance_d), .q(distance_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_in_turn (.aclk(aclk), .aresetn(aresetn), .d(in_turn_d), .q(in_turn_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_in_positive (.aclk(aclk), .aresetn(aresetn), .d(in_positive_d), .q(in_positive_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_in_negative (.aclk(aclk), .aresetn(aresetn), .d(in_negative_d), .q(in_negative_q));
endmodule

// Holds each frame until it has passed, and each FDU until it is read.
module spacelink_tc_decoder_frame_buffer (
    input wire aclk,
    input wire aresetn,
    input wire write,
    input wire [7:0] octet,
    input wire nearly_last,
    input wire commit,
    input wire expedited,
    input wire forget,
    output wire available,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    output wire [5:0] vcid,
    output wire [5:0] map,
    output wire erases,
    output wire overwritten
);
    wire is_empty;
    wire begin_copy;
    wire ring_write;
    wire [10:0] ring_write_address;
    wire [8:0] ring_write_data;
    wire ring_read;
    wire [10:0] ring_read_address;
    wire [8:0] ring_read_data;
    reg [10:0] written_d;
    wire [10:0] written_q;
    reg [10:0] base_d;
    wire [10:0] base_q;
    reg [10:0] newest_d;
    wire [10:0] newest_q;
    reg [10:0] next_d;
    wire [10:0] next_q;
    wire at_newest_d;
    wire at_newest_q;
    wire crowded_d;
    wire crowded_q;
    wire waiting_d;
    wire waiting_q;
    wire behind_d;
    wire behind_q;
    wire erasing_d;
    wire erasing_q;
    reg erased_d;
    wire erased_q;
    wire [2:0] copying_d;
    wire [2:0] copying_q;
    wire [8:0] entry_d;
    wire [8:0] entry_q;
    reg [3:0] copied_d;
    wire [3:0] copied_q;
    reg [5:0] channel_d;
    wire [5:0] channel_q;
    reg [5:0] access_point_d;
    wire [5:0] access_point_q;
    wire page_write;
    wire [9:0] page_write_address;
    wire [8:0] page_write_data;
    wire page_read;
    wire [9:0] page_read_address;
    wire [8:0] page_read_data;
    reg [9:0] filled_d;
    wire [9:0] filled_q;
    reg [9:0] given_d;
    wire [9:0] given_q;
    wire offering_d;
    wire offering_q;
    wire free_d;
    wire free_q;
    wire [31:0] whole_0 = {21'h000000, written_q} - {21'h000000, next_q};
    wire unused = &{whole_0[9:0], whole_0[31:11]};

    assign available = ~(waiting_q & behind_q);
    assign m_axis_tdata = page_read_data[7:0];
    assign m_axis_tvalid = offering_q;
    assign m_axis_tlast = page_read_data[8];
    assign vcid = channel_q;
    assign map = access_point_q;
    assign erases = commit & expedited & ~available & crowded_q;
    assign overwritten = erased_q;
    assign is_empty = filled_q == given_q;
    assign begin_copy = free_q & waiting_q & ~erasing_q & ~commit;
    assign ring_write = write;
    assign ring_write_address = written_q;
    assign ring_write_data = {nearly_last, octet};
    assign ring_read = copying_q[0];
    assign ring_read_address = next_q;
    always @(*) begin
        written_d = written_q;
        if (~commit) begin
            if (forget) begin
                written_d = base_q;
            end else if (write) begin
                written_d = written_q + 11'h001;
            end
        end
    end
    always @(*) begin
        base_d = base_q;
        if (commit) begin
            base_d = written_q;
        end
    end
    always @(*) begin
        newest_d = newest_q;
        if (commit) begin
            newest_d = base_q;
        end
    end
    always @(*) begin
        next_d = next_q;
        if (copying_q[0]) begin
            next_d = next_q + 11'h001;
        end else if (erasing_q) begin
            next_d = newest_q;
        end else if (~waiting_q) begin
            next_d = base_q;
        end
    end
    assign at_newest_d = next_q == newest_q;
    assign crowded_d = whole_0[10];
    assign waiting_d = commit | (waiting_q & ~(begin_copy & at_newest_q) & (next_q != base_q));
    assign behind_d = (offering_q & ~m_axis_tready) | (behind_q & (waiting_q | ~free_q));
    assign erasing_d = erases | (erasing_q & copying_q[0]);
    always @(*) begin
        erased_d = 1'b0;
        if (~copying_q[0]) begin
            if (erasing_q) begin
                erased_d = next_q != newest_q;
            end
        end
    end
    assign copying_d = {
        copying_q[1:0],
        begin_copy | (copying_q[0] & ~(copying_q[2] & entry_q[8]) & (next_q != base_q))
    };
    assign entry_d = ring_read_data;
    always @(*) begin
        if (copying_q[2]) begin
            copied_d = {copied_q[2:0], 1'b1};
        end else begin
            copied_d = 4'h0;
        end
    end
    always @(*) begin
        channel_d = channel_q;
        if (copying_q[2]) begin
            if (~copied_q[0]) begin
                channel_d = entry_q[7:2];
            end
        end
    end
    always @(*) begin
        access_point_d = access_point_q;
        if (copying_q[2]) begin
            if (~copied_q[3]) begin
                access_point_d = entry_q[5:0];
            end
        end
    end
    assign page_write = copying_q[2] & copied_q[2];
    assign page_write_address = filled_q;
    assign page_write_data = {~copying_q[1], entry_q[7:0]};
    assign page_read = ~is_empty & (~offering_q | m_axis_tready);
    assign page_read_address = given_q;
    always @(*) begin
        filled_d = filled_q;
        if (page_write) begin
            filled_d = filled_q + 10'h001;
        end
    end
    always @(*) begin
        given_d = given_q;
        if (page_read) begin
            given_d = given_q + 10'h001;
        end
    end
    assign offering_d = ~is_empty | (offering_q & ~m_axis_tready);
    assign free_d = is_empty & ~offering_q & ~(|copying_q) & ~begin_copy & ~commit & ~erasing_q;

    spacelink_tc_decoder_ram #(.WIDTH(9), .ADDRESS(11), .CLOCKED(1'b1)) u_ring (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(ring_write),
        .write_address(ring_write_address),
        .write_data(ring_write_data),
        .read(ring_read),
        .read_address(ring_read_address),
        .read_data(ring_read_data)
    );
    spacelink_tc_decoder_register #(.WIDTH(11), .RESETS(1'b1), .VALUE(11'h0)) u_written (.aclk(aclk), .aresetn(aresetn), .d(written_d), .q(written_q));
    spacelink_tc_decoder_register #(.WIDTH(11), .RESETS(1'b1), .VALUE(11'h0)) u_base (.aclk(aclk), .aresetn(aresetn), .d(base_d), .q(base_q));
    spacelink_tc_decoder_register #(.WIDTH(11), .RESETS(1'b1), .VALUE(11'h0)) u_newest (.aclk(aclk), .aresetn(aresetn), .d(newest_d), .q(newest_q));
    spacelink_tc_decoder_register #(.WIDTH(11), .RESETS(1'b1), .VALUE(11'h0)) u_next (.aclk(aclk), .aresetn(aresetn), .d(next_d), .q(next_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_at_newest (.aclk(aclk), .aresetn(aresetn), .d(at_newest_d), .q(at_newest_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_crowded (.aclk(aclk), .aresetn(aresetn), .d(crowded_d), .q(crowded_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_waiting (.aclk(aclk), .aresetn(aresetn), .d(waiting_d), .q(waiting_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_behind (.aclk(aclk), .aresetn(aresetn), .d(behind_d), .q(behind_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_erasing (.aclk(aclk), .aresetn(aresetn), .d(erasing_d), .q(erasing_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_erased (.aclk(aclk), .aresetn(aresetn), .d(erased_d), .q(erased_q));
    spacelink_tc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_copying (.aclk(aclk), .aresetn(aresetn), .d(copying_d), .q(copying_q));
    spacelink_tc_decoder_register #(.WIDTH(9)) u_entry (.aclk(aclk), .aresetn(aresetn), .d(entry_d), .q(entry_q));
    spacelink_tc_decoder_register #(.WIDTH(4), .RESETS(1'b1), .VALUE(4'h0)) u_copied (.aclk(aclk), .aresetn(aresetn), .d(copied_d), .q(copied_q));
    spacelink_tc_decoder_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_channel (.aclk(aclk), .aresetn(aresetn), .d(channel_d), .q(channel_q));
    spacelink_tc_decoder_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_access_point (.aclk(aclk), .aresetn(aresetn), .d(access_point_d), .q(access_point_q));
    spacelink_tc_decoder_ram #(.WIDTH(9), .ADDRESS(10), .CLOCKED(1'b1)) u_page (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(page_write),
        .write_address(page_write_address),
        .write_data(page_write_data),
        .read(page_read),
        .read_address(page_read_address),
        .read_data(page_read_data)
    );
    spacelink_tc_decoder_register #(.WIDTH(10), .RESETS(1'b1), .VALUE(10'h0)) u_filled (.aclk(aclk), .aresetn(aresetn), .d(filled_d), .q(filled_q));
    spacelink_tc_decoder_register #(.WIDTH(10), .RESETS(1'b1), .VALUE(10'h0)) u_given (.aclk(aclk), .aresetn(aresetn), .d(given_d), .q(given_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_offering (.aclk(aclk), .aresetn(aresetn), .d(offering_d), .q(offering_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_free (.aclk(aclk), .aresetn(aresetn), .d(free_d), .q(free_q));
endmodule

// Delimits frames and checks their length, FECF and header.
module spacelink_tc_decoder_checker (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output wire keep,
    output wire nearly_last,
    output wire forget,
    output wire done,
    output wire [3:0] verdict,
    output wire bypass,
    output wire [5:0] vcid,
    output wire [7:0] number,
    output wire [7:0] first,
    output wire single
);
    wire [7:0] octet;
    wire take;
    wire inside_frame;
    wire ends;
    wire between;
    wire [9:0] left;
    wire is_command;
    reg [7:0] seen_d;
    wire [7:0] seen_q;
    reg [9:0] length_d;
    wire [9:0] length_q;
    reg [9:0] count_d;
    wire [9:0] count_q;
    wire at_end_d;
    wire at_end_q;
    wire at_data_end_d;
    wire at_data_end_q;
    wire near_data_end_d;
    wire near_data_end_q;
    reg past_data_d;
    wire past_data_q;
    wire too_short_d;
    wire too_short_q;
    reg [5:0] head_d;
    wire [5:0] head_q;
    reg ours_d;
    wire ours_q;
    reg [5:0] channel_d;
    wire [5:0] channel_q;
    reg [7:0] sequence_number_d;
    wire [7:0] sequence_number_q;
    reg [7:0] first_octet_d;
    wire [7:0] first_octet_q;
    reg second_is_zero_d;
    wire second_is_zero_q;
    reg [15:0] remainder_0_d;
    wire [15:0] remainder_0_q;
    wire [23:0] divide_0_x;
    wire [15:0] divide_0_y;
    wire [3:0] judging_d;
    wire [3:0] judging_q;
    reg complete_d;
    wire complete_q;
    reg later_d;
    wire later_q;
    reg may_be_fill_d;
    wire may_be_fill_q;
    wire resting_d;
    wire resting_q;
    reg [3:0] result_d;
    wire [3:0] result_q;
    wire [2:0] whole_0 = 3'h6 /* channels */ >> channel_q;
    wire unused = &{whole_0[2:1]};

    assign s_axis_tready = ~(|judging_q) & ~resting_q;
    assign keep = inside_frame & seen_q[1] & ~past_data_q;
    assign nearly_last = near_data_end_q | (seen_q[2] & ~seen_q[3] & ({length_q[1:0], octet} == 10'h007));
    assign forget = judging_q[3] | between;
    assign done = judging_q[3] & ~may_be_fill_q;
    assign verdict = result_q;
    assign bypass = head_q[3];
    assign vcid = channel_q;
    assign number = sequence_number_q;
    assign first = first_octet_q;
    assign single = length_q == 10'h007;
    assign octet = s_axis_tdata;
    assign take = s_axis_tvalid & s_axis_tready;
    assign inside_frame = take & ~later_q;
    assign ends = at_end_q & ~too_short_q;
    assign between = s_axis_tlast & ~s_axis_tvalid & s_axis_tready;
    assign left = length_q - count_q;
    assign is_command = (single & ~(|first_octet_q)) | ((length_q == 10'h009) & (first_octet_q == 8'h82) & second_is_zero_q);
    always @(*) begin
        seen_d = seen_q;
        if (forget) begin
            seen_d = 8'h00;
        end else if (inside_frame) begin
            seen_d = {seen_q[6:0], 1'b1};
        end
    end
    always @(*) begin
        length_d = length_q;
        if (~forget) begin
            if (inside_frame) begin
                if (seen_q[0]) begin
                    if (seen_q[1]) begin
                        if (~seen_q[3]) begin
                            length_d = {length_q[1:0], octet};
                        end
                    end
                end
            end
        end
    end
    always @(*) begin
        count_d = count_q;
        if (forget) begin
            count_d = 10'h000;
        end else if (inside_frame) begin
            if (~(&count_q)) begin
                count_d = count_q + 10'h001;
            end
        end
    end
    assign at_end_d = seen_q[3] & ~between & ~(|left);
    assign at_data_end_d = seen_q[3] & (left == 10'h002 /* trailer */);
    assign near_data_end_d = seen_q[3] & (left == 10'h004);
    always @(*) begin
        past_data_d = past_data_q;
        if (forget) begin
            past_data_d = 1'b0;
        end else if (inside_frame) begin
            past_data_d = past_data_q | at_data_end_q | too_short_q;
        end
    end
    assign too_short_d = seen_q[3] & (length_q < 10'h007);
    always @(*) begin
        head_d = head_q;
        if (~forget) begin
            if (inside_frame) begin
                if (~seen_q[0]) begin
                    head_d = octet[7:2];
                end
            end
        end
    end
    always @(*) begin
        ours_d = ours_q;
        if (~forget) begin
            if (inside_frame) begin
                if (~seen_q[0]) begin
                    ours_d = octet[1:0] == 2'h0;
                end else if (~seen_q[1]) begin
                    ours_d = ours_q & (octet == 8'h1b /* scid */);
                end
            end
        end
    end
    always @(*) begin
        channel_d = channel_q;
        if (~forget) begin
            if (inside_frame) begin
                if (seen_q[0]) begin
                    if (seen_q[1]) begin
                        if (~seen_q[3]) begin
                            if (~seen_q[2]) begin
                                channel_d = octet[7:2];
                            end
                        end
                    end
                end
            end
        end
    end
    always @(*) begin
        sequence_number_d = sequence_number_q;
        if (~forget) begin
            if (inside_frame) begin
                if (seen_q[0]) begin
                    if (seen_q[1]) begin
                        if (seen_q[3]) begin
                            if (~seen_q[4]) begin
                                sequence_number_d = octet;
                            end else if (seen_q[5]) begin
                                if (seen_q[6]) begin
                                    if (~seen_q[7] & head_q[2]) begin
                                        sequence_number_d = octet;
                                    end
                                end
                            end
                        end
                    end
                end
            end
        end
    end
    always @(*) begin
        first_octet_d = first_octet_q;
        if (~forget) begin
            if (inside_frame) begin
                if (seen_q[0]) begin
                    if (seen_q[1]) begin
                        if (seen_q[3]) begin
                            if (seen_q[4]) begin
                                if (~seen_q[5]) begin
                                    first_octet_d = octet;
                                end
                            end
                        end
                    end
                end
            end
        end
    end
    always @(*) begin
        second_is_zero_d = second_is_zero_q;
        if (~forget) begin
            if (inside_frame) begin
                if (seen_q[0]) begin
                    if (seen_q[1]) begin
                        if (seen_q[3]) begin
                            if (seen_q[4]) begin
                                if (seen_q[5]) begin
                                    if (~seen_q[6]) begin
                                        second_is_zero_d = ~(|octet);
                                    end
                                end
                            end
                        end
                    end
                end
            end
        end
    end
    always @(*) begin
        remainder_0_d = remainder_0_q;
        if (forget) begin
            remainder_0_d = 16'hffff /* preset */;
        end else if (inside_frame) begin
            remainder_0_d = divide_0_y;
        end
    end
    assign divide_0_x = {octet, remainder_0_q};
    assign judging_d = {judging_q[2:0], inside_frame & (ends | s_axis_tlast)};
    always @(*) begin
        complete_d = complete_q;
        if (~between) begin
            if (take) begin
                complete_d = ends;
            end
        end
    end
    always @(*) begin
        later_d = later_q;
        if (between) begin
            later_d = 1'b0;
        end else if (take) begin
            later_d = (later_q | ends) & ~s_axis_tlast;
        end
    end
    always @(*) begin
        may_be_fill_d = may_be_fill_q;
        if (~between) begin
            if (take) begin
                may_be_fill_d = 1'b0;
            end
        end
    end
    assign resting_d = take | judging_q[3];
    always @(*) begin
        if (|head_q[5:4]) begin
            result_d = 4'h5 /* version */;
        end else if ((|head_q[1:0]) | (head_q[3:2] == 2'h1)) begin
            result_d = 4'h6 /* flags */;
        end else if (~ours_q) begin
            result_d = 4'h7 /* spacecraft */;
        end else if (~whole_0[0]) begin
            result_d = 4'h8 /* channel */;
        end else if (~head_q[2]) begin
            result_d = 4'h0 /* fdu */;
        end else if (is_command) begin
            result_d = 4'h1 /* executed */;
        end else begin
            result_d = 4'h9 /* command */;
        end
        if (|remainder_0_q) begin
            result_d = 4'h4 /* fecf */;
        end
        if (too_short_q) begin
            result_d = 4'h3 /* length */;
        end else if (~complete_q) begin
            result_d = 4'h2 /* truncated */;
        end
    end

    spacelink_tc_decoder_register #(.WIDTH(8), .RESETS(1'b1), .VALUE(8'h0)) u_seen (.aclk(aclk), .aresetn(aresetn), .d(seen_d), .q(seen_q));
    spacelink_tc_decoder_register #(.WIDTH(10), .RESETS(1'b1), .VALUE(10'h0)) u_length (.aclk(aclk), .aresetn(aresetn), .d(length_d), .q(length_q));
    spacelink_tc_decoder_register #(.WIDTH(10), .RESETS(1'b1), .VALUE(10'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_at_end (.aclk(aclk), .aresetn(aresetn), .d(at_end_d), .q(at_end_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_at_data_end (.aclk(aclk), .aresetn(aresetn), .d(at_data_end_d), .q(at_data_end_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_near_data_end (.aclk(aclk), .aresetn(aresetn), .d(near_data_end_d), .q(near_data_end_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_past_data (.aclk(aclk), .aresetn(aresetn), .d(past_data_d), .q(past_data_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_too_short (.aclk(aclk), .aresetn(aresetn), .d(too_short_d), .q(too_short_q));
    spacelink_tc_decoder_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_head (.aclk(aclk), .aresetn(aresetn), .d(head_d), .q(head_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_ours (.aclk(aclk), .aresetn(aresetn), .d(ours_d), .q(ours_q));
    spacelink_tc_decoder_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_channel (.aclk(aclk), .aresetn(aresetn), .d(channel_d), .q(channel_q));
    spacelink_tc_decoder_register #(.WIDTH(8), .RESETS(1'b1), .VALUE(8'h0)) u_sequence_number (.aclk(aclk), .aresetn(aresetn), .d(sequence_number_d), .q(sequence_number_q));
    spacelink_tc_decoder_register #(.WIDTH(8), .RESETS(1'b1), .VALUE(8'h0)) u_first_octet (.aclk(aclk), .aresetn(aresetn), .d(first_octet_d), .q(first_octet_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_second_is_zero (.aclk(aclk), .aresetn(aresetn), .d(second_is_zero_d), .q(second_is_zero_q));
    spacelink_tc_decoder_register #(.WIDTH(16), .RESETS(1'b1), .VALUE(16'hffff)) u_remainder_0 (.aclk(aclk), .aresetn(aresetn), .d(remainder_0_d), .q(remainder_0_q));
    spacelink_tc_decoder_linear u_divide_0 (.x(divide_0_x), .y(divide_0_y));
    spacelink_tc_decoder_register #(.WIDTH(4), .RESETS(1'b1), .VALUE(4'h0)) u_judging (.aclk(aclk), .aresetn(aresetn), .d(judging_d), .q(judging_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_complete (.aclk(aclk), .aresetn(aresetn), .d(complete_d), .q(complete_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_later (.aclk(aclk), .aresetn(aresetn), .d(later_d), .q(later_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_may_be_fill (.aclk(aclk), .aresetn(aresetn), .d(may_be_fill_d), .q(may_be_fill_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_resting (.aclk(aclk), .aresetn(aresetn), .d(resting_d), .q(resting_q));
    spacelink_tc_decoder_register #(.WIDTH(4), .RESETS(1'b1), .VALUE(4'h0)) u_result (.aclk(aclk), .aresetn(aresetn), .d(result_d), .q(result_q));
endmodule

// A linear map over GF(2).
module spacelink_tc_decoder_linear (
    input wire [23:0] x,
    output wire [15:0] y
);
    assign y = {
        ^{x[23], x[19], x[15], x[11], x[7]},
        ^{x[22], x[18], x[14], x[10], x[6]},
        ^{x[21], x[17], x[13], x[9], x[5]},
        ^{x[23], x[20], x[16:15], x[12], x[8], x[4]},
        ^{x[22], x[14], x[3]},
        ^{x[21], x[13], x[2]},
        ^{x[20], x[12], x[1]},
        ^{x[23], x[19], x[15], x[11], x[0]},
        ^{x[23:22], x[18], x[15:14], x[10]},
        ^{x[22:21], x[17], x[14:13], x[9]},
        ^{x[21:20], x[16], x[13:12], x[8]},
        ^{x[20], x[12]},
        ^{x[23], x[19], x[15], x[11]},
        ^{x[22], x[18], x[14], x[10]},
        ^{x[21], x[17], x[13], x[9]},
        ^{x[20], x[16], x[12], x[8]}
    };
endmodule

// Finds and decodes BCH CLTUs in a stream of bits.
module spacelink_tc_decoder_bch_receiver (
    input wire aclk,
    input wire aresetn,
    input wire channel_active,
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    output wire overrun,
    output wire [1:0] state,
    output wire inverted,
    output wire accepted,
    output wire corrected,
    output wire cltu_end,
    output wire [2:0] end_reason
);
    wire opens;
    wire refused;
    wire closes;
    wire search_channel_active;
    wire search_s_axis_tdata;
    wire search_s_axis_tvalid;
    wire search_m_axis_tdata;
    wire search_m_axis_tvalid;
    wire [1:0] search_m_axis_tuser;
    wire search_active;
    wire decoder_valid;
    wire decoder_symbol;
    wire decoder_restart;
    wire decoder_enable;
    wire decoder_permit;
    wire [5:0] decoder_index;
    wire decoder_done;
    wire decoder_accepted;
    wire decoder_odd;
    wire decoder_nonzero;
    wire decoder_data;
    wire decoder_data_valid;
    wire decoder_data_last;
    wire decoder_busy;
    wire delivery_valid;
    wire delivery_data;
    wire delivery_open;
    wire delivery_busy;
    wire [7:0] delivery_m_axis_tdata;
    wire delivery_m_axis_tvalid;
    wire delivery_m_axis_tready;
    wire delivery_m_axis_tlast;
    wire delivery_overrun;
    wire delivery_abort;
    wire delivery_crowded;
    wire active_d;
    wire active_q;
    wire decoding_d;
    wire decoding_q;
    reg armed_d;
    wire armed_q;
    reg polarity_d;
    wire polarity_q;
    reg [9:0] codewords_d;
    wire [9:0] codewords_q;
    wire at_limit_d;
    wire at_limit_q;
    reg like_tail_d;
    wire like_tail_q;
    wire tail_so_far_d;
    wire tail_so_far_q;
    wire passed_d;
    wire passed_q;
    wire ended_d;
    wire ended_q;
    reg [2:0] reason_d;
    wire [2:0] reason_q;
    wire [63:0] whole_0 = 64'h9ea3a3a3a3a3a3a3 /* tail */ >> decoder_index;
    wire unused = &{decoder_nonzero, decoder_data_last, delivery_crowded, whole_0[63:1]};

    assign m_axis_tdata = delivery_m_axis_tdata;
    assign m_axis_tvalid = delivery_m_axis_tvalid;
    assign m_axis_tlast = delivery_m_axis_tlast;
    assign overrun = delivery_overrun;
    assign state = {active_q & decoding_q, active_q & ~decoding_q};
    assign inverted = polarity_q;
    assign accepted = passed_q;
    assign corrected = passed_q & decoder_odd;
    assign cltu_end = ended_q;
    assign end_reason = reason_q;
    assign opens = armed_q & search_m_axis_tuser[0];
    assign refused = decoder_done & (~decoder_accepted | at_limit_q);
    assign closes = refused | ~active_q | delivery_abort;
    assign search_channel_active = channel_active;
    assign search_s_axis_tdata = s_axis_tdata;
    assign search_s_axis_tvalid = s_axis_tvalid;
    assign decoder_valid = search_m_axis_tvalid;
    assign decoder_symbol = search_m_axis_tdata ^ polarity_q;
    assign decoder_restart = armed_q | ~search_active;
    assign decoder_enable = decoding_q;
    assign decoder_permit = decoding_q & ~at_limit_q;
    assign delivery_valid = decoder_data_valid;
    assign delivery_data = decoder_data;
    assign delivery_open = decoding_q;
    assign delivery_busy = decoder_busy;
    assign delivery_m_axis_tready = m_axis_tready;
    assign active_d = search_active;
    assign decoding_d = opens | (decoding_q & ~closes);
    always @(*) begin
        armed_d = armed_q;
        if (opens | ~search_active) begin
            armed_d = 1'b0;
        end else if (decoding_q) begin
            armed_d = delivery_abort;
        end else if (search_m_axis_tvalid & (&decoder_index[3:1])) begin
            armed_d = 1'b1;
        end
    end
    always @(*) begin
        polarity_d = polarity_q;
        if (opens) begin
            polarity_d = search_m_axis_tuser[1];
        end
    end
    always @(*) begin
        codewords_d = codewords_q;
        if (~decoding_q) begin
            codewords_d = 10'h000;
        end else if (decoder_done) begin
            codewords_d = codewords_q + 10'h001;
        end
    end
    assign at_limit_d = &{codewords_q[9], codewords_q[6], codewords_q[3], codewords_q[1]};
    always @(*) begin
        like_tail_d = ~decoder_valid | (decoder_symbol == whole_0[0]);
        if (opens) begin
            like_tail_d = 1'b1;
        end
    end
    assign tail_so_far_d = ~decoding_q | decoder_done | (tail_so_far_q & like_tail_q);
    assign passed_d = decoder_done & decoder_accepted & decoder_permit;
    assign ended_d = decoding_q & closes;
    always @(*) begin
        if (delivery_abort) begin
            reason_d = 3'h4 /* overrun */;
        end else if (~refused) begin
            reason_d = 3'h2 /* inactive */;
        end else if (decoder_accepted) begin
            reason_d = 3'h3 /* too_long */;
        end else if (tail_so_far_q & like_tail_q) begin
            reason_d = 3'h0 /* tail */;
        end else begin
            reason_d = 3'h1 /* rejected */;
        end
    end

    spacelink_tc_decoder_cltu_search u_search (
        .aclk(aclk),
        .aresetn(aresetn),
        .channel_active(search_channel_active),
        .s_axis_tdata(search_s_axis_tdata),
        .s_axis_tvalid(search_s_axis_tvalid),
        .m_axis_tdata(search_m_axis_tdata),
        .m_axis_tvalid(search_m_axis_tvalid),
        .m_axis_tuser(search_m_axis_tuser),
        .active(search_active)
    );
    spacelink_tc_decoder_bch_corrector u_decoder (
        .aclk(aclk),
        .aresetn(aresetn),
        .valid(decoder_valid),
        .symbol(decoder_symbol),
        .restart(decoder_restart),
        .enable(decoder_enable),
        .permit(decoder_permit),
        .index(decoder_index),
        .done(decoder_done),
        .accepted(decoder_accepted),
        .odd(decoder_odd),
        .nonzero(decoder_nonzero),
        .data(decoder_data),
        .data_valid(decoder_data_valid),
        .data_last(decoder_data_last),
        .busy(decoder_busy)
    );
    spacelink_tc_decoder_delivery u_delivery (
        .aclk(aclk),
        .aresetn(aresetn),
        .valid(delivery_valid),
        .data(delivery_data),
        .open(delivery_open),
        .busy(delivery_busy),
        .m_axis_tdata(delivery_m_axis_tdata),
        .m_axis_tvalid(delivery_m_axis_tvalid),
        .m_axis_tready(delivery_m_axis_tready),
        .m_axis_tlast(delivery_m_axis_tlast),
        .overrun(delivery_overrun),
        .abort(delivery_abort),
        .crowded(delivery_crowded)
    );
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_active (.aclk(aclk), .aresetn(aresetn), .d(active_d), .q(active_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_decoding (.aclk(aclk), .aresetn(aresetn), .d(decoding_d), .q(decoding_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_armed (.aclk(aclk), .aresetn(aresetn), .d(armed_d), .q(armed_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_polarity (.aclk(aclk), .aresetn(aresetn), .d(polarity_d), .q(polarity_q));
    spacelink_tc_decoder_register #(.WIDTH(10), .RESETS(1'b1), .VALUE(10'h0)) u_codewords (.aclk(aclk), .aresetn(aresetn), .d(codewords_d), .q(codewords_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_at_limit (.aclk(aclk), .aresetn(aresetn), .d(at_limit_d), .q(at_limit_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_like_tail (.aclk(aclk), .aresetn(aresetn), .d(like_tail_d), .q(like_tail_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_tail_so_far (.aclk(aclk), .aresetn(aresetn), .d(tail_so_far_d), .q(tail_so_far_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_passed (.aclk(aclk), .aresetn(aresetn), .d(passed_d), .q(passed_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_ended (.aclk(aclk), .aresetn(aresetn), .d(ended_d), .q(ended_q));
    spacelink_tc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_reason (.aclk(aclk), .aresetn(aresetn), .d(reason_d), .q(reason_q));
endmodule

// Derandomizes decoded bits and packs each CLTU into a packet.
module spacelink_tc_decoder_delivery (
    input wire aclk,
    input wire aresetn,
    input wire valid,
    input wire data,
    input wire open,
    input wire busy,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    output wire overrun,
    output wire abort,
    output wire crowded
);
    wire plain;
    wire next_octet;
    wire queue_push;
    wire [7:0] queue_octet;
    wire queue_last;
    wire queue_idle;
    wire queue_crowded;
    wire [7:0] queue_m_axis_tdata;
    wire queue_m_axis_tvalid;
    wire queue_m_axis_tready;
    wire queue_m_axis_tlast;
    wire sequence_0_restart;
    wire sequence_0_step;
    wire sequence_0_mask;
    reg [7:0] octet_d;
    wire [7:0] octet_q;
    reg [2:0] bits_d;
    wire [2:0] bits_q;
    reg complete_d;
    wire complete_q;
    reg started_d;
    wire started_q;
    reg dropping_d;
    wire dropping_q;
    wire closing_d;
    wire closing_q;
    wire flush_d;
    wire flush_q;
    wire overflow_d;
    wire overflow_q;

    assign m_axis_tdata = queue_m_axis_tdata;
    assign m_axis_tvalid = queue_m_axis_tvalid;
    assign m_axis_tlast = queue_m_axis_tlast;
    assign overrun = overflow_q;
    assign abort = overflow_q & ~closing_q;
    assign crowded = queue_crowded;
    assign plain = data ^ sequence_0_mask;
    assign next_octet = valid & complete_q;
    assign queue_push = (next_octet & (started_q | ~queue_crowded)) | (flush_q & complete_q);
    assign queue_octet = octet_q;
    assign queue_last = flush_q | queue_crowded;
    assign queue_idle = flush_q;
    assign queue_m_axis_tready = m_axis_tready;
    assign sequence_0_restart = flush_q;
    assign sequence_0_step = valid;
    always @(*) begin
        octet_d = octet_q;
        if (valid) begin
            octet_d = {octet_q[6:0], plain};
        end
    end
    always @(*) begin
        bits_d = bits_q;
        if (flush_q) begin
            bits_d = 3'h0;
        end else if (valid) begin
            bits_d = bits_q + 3'h1;
        end
    end
    always @(*) begin
        complete_d = complete_q;
        if (flush_q) begin
            complete_d = 1'b0;
        end else if (valid) begin
            complete_d = (&bits_q) & ~dropping_q;
        end
    end
    always @(*) begin
        if (flush_q) begin
            started_d = 1'b0;
        end else begin
            started_d = started_q | next_octet;
        end
    end
    always @(*) begin
        if (flush_q) begin
            dropping_d = 1'b0;
        end else begin
            dropping_d = dropping_q | overflow_q;
        end
    end
    assign closing_d = ~open | (closing_q & busy);
    assign flush_d = closing_q & ~busy;
    assign overflow_d = next_octet & queue_crowded;

    spacelink_tc_decoder_octet_queue u_queue (
        .aclk(aclk),
        .aresetn(aresetn),
        .push(queue_push),
        .octet(queue_octet),
        .last(queue_last),
        .idle(queue_idle),
        .crowded(queue_crowded),
        .m_axis_tdata(queue_m_axis_tdata),
        .m_axis_tvalid(queue_m_axis_tvalid),
        .m_axis_tready(queue_m_axis_tready),
        .m_axis_tlast(queue_m_axis_tlast)
    );
    spacelink_tc_decoder_bit_randomizer u_sequence_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .restart(sequence_0_restart),
        .step(sequence_0_step),
        .mask(sequence_0_mask)
    );
    spacelink_tc_decoder_register #(.WIDTH(8), .RESETS(1'b1), .VALUE(8'h0)) u_octet (.aclk(aclk), .aresetn(aresetn), .d(octet_d), .q(octet_q));
    spacelink_tc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_bits (.aclk(aclk), .aresetn(aresetn), .d(bits_d), .q(bits_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_complete (.aclk(aclk), .aresetn(aresetn), .d(complete_d), .q(complete_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_started (.aclk(aclk), .aresetn(aresetn), .d(started_d), .q(started_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_closing (.aclk(aclk), .aresetn(aresetn), .d(closing_d), .q(closing_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_flush (.aclk(aclk), .aresetn(aresetn), .d(flush_d), .q(flush_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_overflow (.aclk(aclk), .aresetn(aresetn), .d(overflow_d), .q(overflow_q));
endmodule

// The bit transition generator.
module spacelink_tc_decoder_bit_randomizer (
    input wire aclk,
    input wire aresetn,
    input wire restart,
    input wire step,
    output wire mask
);
    reg [7:0] ahead_d;
    wire [7:0] ahead_q;

    assign mask = ahead_q[0];
    always @(*) begin
        ahead_d = ahead_q;
        if (restart) begin
            ahead_d = 8'hff /* start */;
        end else if (step) begin
            ahead_d = {^{ahead_q[6], ahead_q[4:0]}, ahead_q[7:1]};
        end
    end

    spacelink_tc_decoder_register #(.WIDTH(8), .RESETS(1'b1), .VALUE(8'hff)) u_ahead (.aclk(aclk), .aresetn(aresetn), .d(ahead_d), .q(ahead_q));
endmodule

// Holds octets while the consumer stalls.
module spacelink_tc_decoder_octet_queue (
    input wire aclk,
    input wire aresetn,
    input wire push,
    input wire [7:0] octet,
    input wire last,
    input wire idle,
    output wire crowded,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    wire load;
    wire ram_write;
    wire [3:0] ram_write_address;
    wire [8:0] ram_write_data;
    wire ram_read;
    wire [3:0] ram_read_address;
    wire [8:0] ram_read_data;
    reg [3:0] written_d;
    wire [3:0] written_q;
    reg [3:0] taken_d;
    wire [3:0] taken_q;
    wire high_water_d;
    wire high_water_q;
    wire waiting_d;
    wire waiting_q;
    wire drained_d;
    wire drained_q;
    reg [8:0] out_d;
    wire [8:0] out_q;
    reg full_d;
    wire full_q;
    wire [31:0] whole_0 = {28'h0000000, written_q} - {28'h0000000, taken_q};
    wire unused = &{whole_0[1:0], whole_0[31:4]};

    assign crowded = high_water_q;
    assign m_axis_tdata = out_q[7:0];
    assign m_axis_tvalid = full_q;
    assign m_axis_tlast = out_q[8];
    assign load = waiting_q & ~full_q;
    assign ram_write = push;
    assign ram_write_address = written_q;
    assign ram_write_data = {last, octet};
    assign ram_read = load;
    assign ram_read_address = taken_q;
    always @(*) begin
        written_d = written_q;
        if (push) begin
            written_d = written_q + 4'h1;
        end
    end
    always @(*) begin
        taken_d = taken_q;
        if (load) begin
            taken_d = taken_q + 4'h1;
        end
    end
    assign high_water_d = &whole_0[3:2];
    assign waiting_d = written_q != taken_q;
    assign drained_d = idle & ~push;
    always @(*) begin
        out_d = out_q;
        if (load) begin
            out_d = ram_read_data;
        end else if (~full_q) begin
            if (drained_q & ~out_q[8]) begin
                out_d = {1'b1, out_q[7:0]};
            end
        end
    end
    always @(*) begin
        full_d = full_q;
        if (load) begin
            full_d = 1'b1;
        end else if (full_q) begin
            full_d = ~m_axis_tready;
        end else if (drained_q & ~out_q[8]) begin
            full_d = 1'b1;
        end
    end

    spacelink_tc_decoder_ram #(.WIDTH(9), .ADDRESS(4), .CLOCKED(1'b0)) u_ram (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(ram_write),
        .write_address(ram_write_address),
        .write_data(ram_write_data),
        .read(ram_read),
        .read_address(ram_read_address),
        .read_data(ram_read_data)
    );
    spacelink_tc_decoder_register #(.WIDTH(4), .RESETS(1'b1), .VALUE(4'h0)) u_written (.aclk(aclk), .aresetn(aresetn), .d(written_d), .q(written_q));
    spacelink_tc_decoder_register #(.WIDTH(4), .RESETS(1'b1), .VALUE(4'h0)) u_taken (.aclk(aclk), .aresetn(aresetn), .d(taken_d), .q(taken_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_high_water (.aclk(aclk), .aresetn(aresetn), .d(high_water_d), .q(high_water_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_waiting (.aclk(aclk), .aresetn(aresetn), .d(waiting_d), .q(waiting_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_drained (.aclk(aclk), .aresetn(aresetn), .d(drained_d), .q(drained_q));
    spacelink_tc_decoder_register #(.WIDTH(9), .RESETS(1'b1), .VALUE(9'h100)) u_out (.aclk(aclk), .aresetn(aresetn), .d(out_d), .q(out_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
endmodule

// Syndrome and position registers, and the buffer between them.
module spacelink_tc_decoder_bch_corrector (
    input wire aclk,
    input wire aresetn,
    input wire valid,
    input wire symbol,
    input wire restart,
    input wire enable,
    input wire permit,
    output wire [5:0] index,
    output wire done,
    output wire accepted,
    output wire odd,
    output wire nonzero,
    output wire data,
    output wire data_valid,
    output wire data_last,
    output wire busy
);
    wire coded;
    wire ends;
    wire locatable;
    reg [5:0] count_d;
    wire [5:0] count_q;
    reg at_filler_d;
    wire at_filler_q;
    reg [5:0] syndrome_d;
    wire [5:0] syndrome_q;
    reg even_odd_d;
    wire even_odd_q;
    reg [5:0] position_d;
    wire [5:0] position_q;
    reg hold_d;
    wire hold_q;
    wire verdict_d;
    wire verdict_q;
    reg good_d;
    wire good_q;
    wire buffer_write;
    wire [6:0] buffer_write_address;
    wire buffer_write_data;
    wire buffer_read;
    wire [6:0] buffer_read_address;
    wire buffer_read_data;
    wire bank_d;
    wire bank_q;
    wire sending_d;
    wire sending_q;
    wire sent_step;
    wire sent_cut;
    wire sent_restart;
    wire sent_checking;
    wire sent_ending;
    wire [5:0] sent_index;
    wire out_data_d;
    wire out_data_q;
    wire out_flip_d;
    wire out_flip_q;
    wire out_valid_d;
    wire out_valid_q;
    wire out_last_d;
    wire out_last_q;
    wire unused = &{sent_checking};

    assign index = count_q;
    assign done = verdict_q;
    assign accepted = good_q;
    assign odd = hold_q;
    assign nonzero = |position_q;
    assign data = out_data_q ^ out_flip_q;
    assign data_valid = out_valid_q;
    assign data_last = out_last_q;
    assign busy = verdict_q | sending_q | out_valid_q;
    assign coded = symbol ^ (&count_q[5:3]);
    assign ends = valid & at_filler_q & enable;
    assign locatable = |syndrome_q;
    always @(*) begin
        count_d = count_q;
        if (restart | (valid & at_filler_q)) begin
            count_d = 6'h00;
        end else if (valid) begin
            count_d = count_q + 6'h01;
        end
    end
    always @(*) begin
        at_filler_d = at_filler_q;
        if (restart | (valid & at_filler_q)) begin
            at_filler_d = 1'b0;
        end else if (valid) begin
            at_filler_d = &count_q[5:1];
        end
    end
    always @(*) begin
        syndrome_d = syndrome_q;
        if (restart | (valid & at_filler_q)) begin
            syndrome_d = 6'h00;
        end else if (valid) begin
            syndrome_d = {syndrome_q[4:0], coded};
            if (syndrome_q[5]) begin
                syndrome_d = syndrome_d ^ 6'h03 /* locator */;
            end
        end
    end
    always @(*) begin
        even_odd_d = even_odd_q;
        if (restart | (valid & at_filler_q)) begin
            even_odd_d = 1'b0;
        end else if (valid) begin
            even_odd_d = even_odd_q ^ coded;
        end
    end
    always @(*) begin
        position_d = position_q;
        if (~sending_q & ~verdict_q) begin
            position_d = syndrome_q;
        end else if (sending_q) begin
            position_d = {position_q[4:0], 1'b0};
            if (position_q[5]) begin
                position_d = position_d ^ 6'h03 /* locator */;
            end
        end
    end
    always @(*) begin
        hold_d = hold_q;
        if (~sending_q & ~verdict_q) begin
            hold_d = even_odd_q;
        end
    end
    assign verdict_d = ends;
    always @(*) begin
        if (even_odd_q) begin
            good_d = locatable;
        end else begin
            good_d = ~(|syndrome_q);
        end
    end
    assign buffer_write = valid;
    assign buffer_write_address = {bank_q, count_q};
    assign buffer_write_data = symbol;
    assign buffer_read = sending_q;
    assign buffer_read_address = {~bank_q, sent_index};
    assign bank_d = bank_q ^ ends;
    assign sending_d = (verdict_q & good_q & permit) | (sending_q & ~sent_ending);
    assign sent_step = 1'b1;
    assign sent_cut = 1'b0;
    assign sent_restart = ~sending_q;
    assign out_data_d = buffer_read_data & sending_q;
    assign out_flip_d = hold_q & (position_q == 6'h21 /* first_position */);
    assign out_valid_d = sending_q;
    assign out_last_d = sent_ending;

    spacelink_tc_decoder_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_at_filler (.aclk(aclk), .aresetn(aresetn), .d(at_filler_d), .q(at_filler_q));
    spacelink_tc_decoder_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_syndrome (.aclk(aclk), .aresetn(aresetn), .d(syndrome_d), .q(syndrome_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_even_odd (.aclk(aclk), .aresetn(aresetn), .d(even_odd_d), .q(even_odd_q));
    spacelink_tc_decoder_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_position (.aclk(aclk), .aresetn(aresetn), .d(position_d), .q(position_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_hold (.aclk(aclk), .aresetn(aresetn), .d(hold_d), .q(hold_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_verdict (.aclk(aclk), .aresetn(aresetn), .d(verdict_d), .q(verdict_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_good (.aclk(aclk), .aresetn(aresetn), .d(good_d), .q(good_q));
    spacelink_tc_decoder_ram #(.WIDTH(1), .ADDRESS(7), .CLOCKED(1'b0)) u_buffer (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(buffer_write),
        .write_address(buffer_write_address),
        .write_data(buffer_write_data),
        .read(buffer_read),
        .read_address(buffer_read_address),
        .read_data(buffer_read_data)
    );
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_bank (.aclk(aclk), .aresetn(aresetn), .d(bank_d), .q(bank_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_sending (.aclk(aclk), .aresetn(aresetn), .d(sending_d), .q(sending_q));
    spacelink_tc_decoder_phases u_sent (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(sent_step),
        .cut(sent_cut),
        .restart(sent_restart),
        .checking(sent_checking),
        .ending(sent_ending),
        .index(sent_index)
    );
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_out_data (.aclk(aclk), .aresetn(aresetn), .d(out_data_d), .q(out_data_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_out_flip (.aclk(aclk), .aresetn(aresetn), .d(out_flip_d), .q(out_flip_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_out_valid (.aclk(aclk), .aresetn(aresetn), .d(out_valid_d), .q(out_valid_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_out_last (.aclk(aclk), .aresetn(aresetn), .d(out_last_d), .q(out_last_q));
endmodule

// Counts the beats of a block's data and check parts.
module spacelink_tc_decoder_phases (
    input wire aclk,
    input wire aresetn,
    input wire step,
    input wire cut,
    input wire restart,
    output wire checking,
    output wire ending,
    output wire [5:0] index
);
    wire turns;
    wire nearly;
    reg [5:0] count_d;
    wire [5:0] count_q;
    reg check_d;
    wire check_q;
    reg last_d;
    wire last_q;

    assign checking = 1'b0;
    assign ending = last_q;
    assign index = count_q;
    assign turns = last_q | cut;
    assign nearly = &{count_q[5:4], count_q[2:1]};
    always @(*) begin
        count_d = count_q;
        if (restart) begin
            count_d = 6'h00;
        end else if (step) begin
            if (turns) begin
                count_d = 6'h00;
            end else begin
                count_d = count_q + 6'h01;
            end
        end
    end
    always @(*) begin
        check_d = check_q;
        if (restart) begin
            check_d = 1'b0;
        end else if (step) begin
            check_d = 1'b0;
        end
    end
    always @(*) begin
        last_d = last_q;
        if (restart) begin
            last_d = 1'b0;
        end else if (step) begin
            last_d = ~turns & nearly;
        end
    end

    spacelink_tc_decoder_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Looks for the start sequence in both polarities.
module spacelink_tc_decoder_cltu_search (
    input wire aclk,
    input wire aresetn,
    input wire channel_active,
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    output wire m_axis_tdata,
    output wire m_axis_tvalid,
    output wire [1:0] m_axis_tuser,
    output wire active
);
    wire [15:0] errors;
    wire found;
    reg [15:0] window_d;
    wire [15:0] window_q;
    wire [5:0] group_0_errors;
    wire group_0_inverted;
    wire group_0_exact;
    wire group_0_near;
    wire [4:0] group_1_errors;
    wire group_1_inverted;
    wire group_1_exact;
    wire group_1_near;
    wire [4:0] group_2_errors;
    wire group_2_inverted;
    wire group_2_exact;
    wire group_2_near;
    wire [2:0] valid_d;
    wire [2:0] valid_q;
    wire [2:0] activity_d;
    wire [2:0] activity_q;
    wire [1:0] symbol_d;
    wire [1:0] symbol_q;
    reg [1:0] verdict_d;
    wire [1:0] verdict_q;

    assign m_axis_tdata = symbol_q[1];
    assign m_axis_tvalid = valid_q[2];
    assign m_axis_tuser = verdict_q;
    assign active = activity_q[2];
    assign errors = window_q ^ 16'heb90 /* start */;
    assign found = ((group_0_near & group_1_exact & group_2_exact) | (group_0_exact & group_1_near & group_2_exact) | (group_0_exact & group_1_exact & group_2_near)) & (group_0_inverted == group_1_inverted) & (group_0_inverted == group_2_inverted);
    always @(*) begin
        window_d = window_q;
        if (s_axis_tvalid) begin
            window_d = {window_q[14:0], s_axis_tdata};
        end
    end
    assign group_0_errors = errors[5:0];
    assign group_1_errors = errors[10:6];
    assign group_2_errors = errors[15:11];
    assign valid_d = {valid_q[1:0], s_axis_tvalid & channel_active};
    assign activity_d = {activity_q[1:0], channel_active};
    assign symbol_d = {symbol_q[0], window_q[0]};
    always @(*) begin
        verdict_d = 2'h0;
        if (found & valid_q[1]) begin
            verdict_d = {group_0_inverted, 1'b1};
        end
    end

    spacelink_tc_decoder_register #(.WIDTH(16), .RESETS(1'b1), .VALUE(16'h0)) u_window (.aclk(aclk), .aresetn(aresetn), .d(window_d), .q(window_q));
    spacelink_tc_decoder_group u_group_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_0_errors),
        .inverted(group_0_inverted),
        .exact(group_0_exact),
        .near(group_0_near)
    );
    spacelink_tc_decoder_group_2 u_group_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_1_errors),
        .inverted(group_1_inverted),
        .exact(group_1_exact),
        .near(group_1_near)
    );
    spacelink_tc_decoder_group_2 u_group_2 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_2_errors),
        .inverted(group_2_inverted),
        .exact(group_2_exact),
        .near(group_2_near)
    );
    spacelink_tc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_valid (.aclk(aclk), .aresetn(aresetn), .d(valid_d), .q(valid_q));
    spacelink_tc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_activity (.aclk(aclk), .aresetn(aresetn), .d(activity_d), .q(activity_q));
    spacelink_tc_decoder_register #(.WIDTH(2), .RESETS(1'b1), .VALUE(2'h0)) u_symbol (.aclk(aclk), .aresetn(aresetn), .d(symbol_d), .q(symbol_q));
    spacelink_tc_decoder_register #(.WIDTH(2), .RESETS(1'b1), .VALUE(2'h0)) u_verdict (.aclk(aclk), .aresetn(aresetn), .d(verdict_d), .q(verdict_q));
endmodule

// Compares a LUT's worth of bits with the start sequence.
module spacelink_tc_decoder_group_2 (
    input wire aclk,
    input wire aresetn,
    input wire [4:0] errors,
    output wire inverted,
    output wire exact,
    output wire near
);
    wire one_differs;
    wire one_agrees;
    wire [2:0] flags_d;
    wire [2:0] flags_q;

    assign inverted = flags_q[0];
    assign exact = flags_q[1];
    assign near = flags_q[2];
    assign one_differs = ~(|errors[4:1]) | ~(|{errors[4:2], errors[0]}) | ~(|{errors[4:3], errors[1:0]}) | ~(|{errors[4], errors[2:0]}) | ~(|errors[3:0]);
    assign one_agrees = (&errors[4:1]) | (&{errors[4:2], errors[0]}) | (&{errors[4:3], errors[1:0]}) | (&{errors[4], errors[2:0]}) | (&errors[3:0]);
    assign flags_d = {one_differs | one_agrees, ~(|errors) | (errors == 5'h1f /* all */), one_agrees};

    spacelink_tc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_flags (.aclk(aclk), .aresetn(aresetn), .d(flags_d), .q(flags_q));
endmodule

// Compares a LUT's worth of bits with the start sequence.
module spacelink_tc_decoder_group (
    input wire aclk,
    input wire aresetn,
    input wire [5:0] errors,
    output wire inverted,
    output wire exact,
    output wire near
);
    wire one_differs;
    wire one_agrees;
    wire [2:0] flags_d;
    wire [2:0] flags_q;

    assign inverted = flags_q[0];
    assign exact = flags_q[1];
    assign near = flags_q[2];
    assign one_differs = ~(|errors[5:1]) | ~(|{errors[5:2], errors[0]}) | ~(|{errors[5:3], errors[1:0]}) | ~(|{errors[5:4], errors[2:0]}) | ~(|{errors[5], errors[3:0]}) | ~(|errors[4:0]);
    assign one_agrees = (&errors[5:1]) | (&{errors[5:2], errors[0]}) | (&{errors[5:3], errors[1:0]}) | (&{errors[5:4], errors[2:0]}) | (&{errors[5], errors[3:0]}) | (&errors[4:0]);
    assign flags_d = {one_differs | one_agrees, ~(|errors) | (errors == 6'h3f /* all */), one_agrees};

    spacelink_tc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_flags (.aclk(aclk), .aresetn(aresetn), .d(flags_d), .q(flags_q));
endmodule

// Flip-flops, with a synchronous reset if RESETS is set.
module spacelink_tc_decoder_register #(
    parameter WIDTH = 1,
    parameter [0:0] RESETS = 1'b0,
    parameter [WIDTH-1:0] VALUE = {WIDTH{1'b0}}
) (
    input wire aclk,
    input wire aresetn,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    // Re-encoding would remove the paths that lead out of unused states.
    (* fsm_encoding = "none" *) reg [WIDTH-1:0] state;

    always @(posedge aclk) state <= (RESETS && !aresetn) ? VALUE : d;
    assign q = state;
endmodule

// A memory with one write port and one read port. The read is registered if CLOCKED is set.
module spacelink_tc_decoder_ram #(
    parameter WIDTH = 1,
    parameter ADDRESS = 1,
    parameter [0:0] CLOCKED = 1'b0
) (
    input wire aclk,
    input wire aresetn,
    input wire write,
    input wire [ADDRESS-1:0] write_address,
    input wire [WIDTH-1:0] write_data,
    input wire read,
    input wire [ADDRESS-1:0] read_address,
    output wire [WIDTH-1:0] read_data
);
    wire unused = &{aresetn, read};

    generate
        if (CLOCKED && ADDRESS <= 6) begin : shallow
            (* ram_style = "distributed" *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
            reg [WIDTH-1:0] state_out;

            always @(posedge aclk) if (write) state[write_address] <= write_data;
            always @(posedge aclk) if (read) state_out <= state[read_address];
            assign read_data = state_out;
        end
        if (CLOCKED && ADDRESS > 6) begin : deep
            // No core uses a word that it reads in the clock in which it writes it.
            (* no_rw_check *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
            reg [WIDTH-1:0] state_out;

            always @(posedge aclk) if (write) state[write_address] <= write_data;
            always @(posedge aclk) if (read) state_out <= state[read_address];
            assign read_data = state_out;
        end
        if (!CLOCKED) begin : direct
            (* ram_style = "distributed" *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];

            always @(posedge aclk) if (write) state[write_address] <= write_data;
            assign read_data = state[read_address];
        end
    endgenerate
endmodule

`default_nettype wire
/* verilator lint_on DECLFILENAME */
