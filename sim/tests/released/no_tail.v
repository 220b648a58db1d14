// spacelink_tc_decoder: the tc_decoder core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Configuration:
//   --code ldpc128
//   --tail off
//   --ldpc-issue 4
//   --iterations 64
//   --ldpc-decoder fast
//   --max-cltu-length 8200
//   --scid 9
//   --vcid 45
//   --window 10
//   --positive-window 5
//   --fecf on
//   --max-frame-length 1024
//   --frames-per-cltu one
//   --segments off
//   --tmr off
//
// Ports (one clock; the reset is synchronous and active low):
//   in    1  aclk
//   in    1  aresetn
//   in    1  channel_active
//   in    1  rf_available
//   in    8  s_axis_tdata
//   in    1  s_axis_tvalid
//   out   8  m_axis_tdata
//   out   1  m_axis_tvalid
//   in    1  m_axis_tready
//   out   1  m_axis_tlast
//   out   6  m_axis_tid
//   out   6  m_axis_tdest
//   out  32  clcw
//   out   1  frame_done
//   out   4  verdict
//   out   6  frame_vcid
//   out   1  overwritten
//   out   1  overrun
//   out   2  state
//   out   1  inverted
//   out   1  accepted
//   out   1  corrected
//   out   1  cltu_end
//   out   3  end_reason
//   out   1  idle
//   out  11  backlog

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
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    output wire [5:0] m_axis_tid,
    output wire [5:0] m_axis_tdest,
    output wire [31:0] clcw,
    output wire frame_done,
    output wire [3:0] verdict,
    output wire [5:0] frame_vcid,
    output wire overwritten,
    output wire overrun,
    output wire [1:0] state,
    output wire inverted,
    output wire accepted,
    output wire corrected,
    output wire cltu_end,
    output wire [2:0] end_reason,
    output wire idle,
    output wire [10:0] backlog
);
    wire passed;
    wire [3:0] refusal;
    wire is_fdu;
    wire ldpc_0_channel_active;
    wire [7:0] ldpc_0_s_axis_tdata;
    wire ldpc_0_s_axis_tvalid;
    wire [7:0] ldpc_0_m_axis_tdata;
    wire ldpc_0_m_axis_tvalid;
    wire ldpc_0_m_axis_tready;
    wire ldpc_0_m_axis_tlast;
    wire ldpc_0_overrun;
    wire [1:0] ldpc_0_state;
    wire ldpc_0_inverted;
    wire ldpc_0_accepted;
    wire ldpc_0_corrected;
    wire ldpc_0_cltu_end;
    wire [2:0] ldpc_0_end_reason;
    wire ldpc_0_idle;
    wire [10:0] ldpc_0_backlog;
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
    wire unused = &{checker_first[6:0], checker_single, buffer_map, buffer_erases};

    assign m_axis_tdata = buffer_m_axis_tdata;
    assign m_axis_tvalid = buffer_m_axis_tvalid;
    assign m_axis_tlast = buffer_m_axis_tlast;
    assign m_axis_tid = buffer_vcid;
    assign m_axis_tdest = 6'h00;
    assign clcw = farm_0_clcw;
    assign frame_done = done_q;
    assign verdict = result_q;
    assign frame_vcid = checker_vcid;
    assign overwritten = buffer_overwritten;
    assign overrun = ldpc_0_overrun;
    assign state = ldpc_0_state;
    assign inverted = ldpc_0_inverted;
    assign accepted = ldpc_0_accepted;
    assign corrected = ldpc_0_corrected;
    assign cltu_end = ldpc_0_cltu_end;
    assign end_reason = ldpc_0_end_reason;
    assign idle = ldpc_0_idle;
    assign backlog = ldpc_0_backlog;
    assign passed = checker_done & ~(|checker_verdict[3:1]);
    assign refusal = farm_0_refusal;
    assign is_fdu = passed & ~checker_verdict[0] & ~(|refusal);
    assign ldpc_0_channel_active = channel_active;
    assign ldpc_0_s_axis_tdata = s_axis_tdata;
    assign ldpc_0_s_axis_tvalid = s_axis_tvalid;
    assign ldpc_0_m_axis_tready = checker_s_axis_tready;
    assign checker_s_axis_tdata = ldpc_0_m_axis_tdata;
    assign checker_s_axis_tvalid = ldpc_0_m_axis_tvalid;
    assign checker_s_axis_tlast = ldpc_0_m_axis_tlast;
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
    assign radio_d = {~rf_available, ~channel_active};
    assign done_d = checker_done;
    always @(*) begin
        if (|checker_verdict) begin
            result_d = checker_verdict;
        end else if (|refusal) begin
            result_d = refusal;
        end else begin
            result_d = 4'h0 /* fdu */;
        end
    end
    assign forget_d = checker_forget;
    assign commit_d = is_fdu;

    spacelink_tc_decoder_ldpc_receiver u_ldpc_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .channel_active(ldpc_0_channel_active),
        .s_axis_tdata(ldpc_0_s_axis_tdata),
        .s_axis_tvalid(ldpc_0_s_axis_tvalid),
        .m_axis_tdata(ldpc_0_m_axis_tdata),
        .m_axis_tvalid(ldpc_0_m_axis_tvalid),
        .m_axis_tready(ldpc_0_m_axis_tready),
        .m_axis_tlast(ldpc_0_m_axis_tlast),
        .overrun(ldpc_0_overrun),
        .state(ldpc_0_state),
        .inverted(ldpc_0_inverted),
        .accepted(ldpc_0_accepted),
        .corrected(ldpc_0_corrected),
        .cltu_end(ldpc_0_cltu_end),
        .end_reason(ldpc_0_end_reason),
        .idle(ldpc_0_idle),
        .backlog(ldpc_0_backlog)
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
    spacelink_tc_decoder_register #(.WIDTH(2)) u_radio (.aclk(aclk), .aresetn(aresetn), .d(radio_d), .q(radio_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_done (.aclk(aclk), .aresetn(aresetn), .d(done_d), .q(done_q));
    spacelink_tc_decoder_register #(.WIDTH(4), .RESETS(1'b1), .VALUE(4'h0)) u_result (.aclk(aclk), .aresetn(aresetn), .d(result_d), .q(result_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_forget (.aclk(aclk), .aresetn(aresetn), .d(forget_d), .q(forget_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_commit (.aclk(aclk), .aresetn(aresetn), .d(commit_d), .q(commit_q));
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
        16'h01b4,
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
    assign addressed_d = vcid == 6'h2d /* own_vcid */;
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
    wire [45:0] whole_0 = 46'h200000000000 /* channels */ >> channel_q;
    wire unused = &{whole_0[45:1]};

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
                    ours_d = ours_q & (octet == 8'h09 /* scid */);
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

// Finds and decodes LDPC CLTUs in a stream of soft symbols.
module spacelink_tc_decoder_ldpc_receiver (
    input wire aclk,
    input wire aresetn,
    input wire channel_active,
    input wire [7:0] s_axis_tdata,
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
    output wire [2:0] end_reason,
    output wire idle,
    output wire [10:0] backlog
);
    reg [1:0] breaks;
    reg pass_ends;
    wire buffer_channel_active;
    wire [7:0] buffer_symbol;
    wire buffer_symbol_valid;
    wire buffer_passing;
    reg [9:0] buffer_used;
    wire buffer_valid;
    wire [5:0] buffer_value;
    wire [1:0] buffer_break_before;
    wire buffer_starved;
    wire [1:0] buffer_break_after;
    wire [10:0] buffer_backlog;
    wire buffer_active;
    wire buffer_overrun;
    wire correlator_0_clear;
    wire correlator_0_valid;
    wire [5:0] correlator_0_value;
    wire correlator_0_is_start;
    wire correlator_0_is_tail;
    wire correlator_1_clear;
    wire correlator_1_valid;
    wire [5:0] correlator_1_value;
    wire correlator_1_is_start;
    wire correlator_1_is_tail;
    wire randomizer_restart;
    wire randomizer_step;
    wire randomizer_mask;
    wire [5:0] decoder_value;
    wire decoder_valid;
    wire decoder_ready;
    wire decoder_clear;
    wire decoder_m_axis_tdata;
    wire decoder_m_axis_tvalid;
    wire decoder_m_axis_tready;
    wire decoder_m_axis_tlast;
    wire decoder_success;
    wire [7:0] decoder_iterations;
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
    reg [2:0] step_d;
    wire [2:0] step_q;
    reg decoding_d;
    wire decoding_q;
    reg polarity_d;
    wire polarity_q;
    reg [7:0] taken_d;
    wire [7:0] taken_q;
    wire held_d;
    wire held_q;
    wire [5:0] held_value_d;
    wire [5:0] held_value_q;
    wire expected_d;
    wire expected_q;
    reg [1:0] stuck_d;
    wire [1:0] stuck_q;
    reg [1:0] matched_d;
    wire [1:0] matched_q;
    reg [9:0] codewords_d;
    wire [9:0] codewords_q;
    reg [1:0] shown_state_d;
    wire [1:0] shown_state_q;
    reg passed_d;
    wire passed_q;
    wire fixed_d;
    wire fixed_q;
    reg ended_d;
    wire ended_q;
    reg [2:0] reason_d;
    wire [2:0] reason_q;
    wire starved_d;
    wire starved_q;
    wire [59:0] whole_0 = 60'hda914e4e36ee2c0 /* start */ >> taken_q[5:0];
    wire unused = &{
        correlator_0_is_tail,
        correlator_1_is_tail,
        decoder_m_axis_tlast,
        decoder_iterations[0],
        delivery_overrun,
        delivery_abort,
        whole_0[59:1]
    };

    assign m_axis_tdata = delivery_m_axis_tdata;
    assign m_axis_tvalid = delivery_m_axis_tvalid;
    assign m_axis_tlast = delivery_m_axis_tlast;
    assign overrun = buffer_overrun;
    assign state = shown_state_q;
    assign inverted = polarity_q;
    assign accepted = passed_q;
    assign corrected = passed_q & fixed_q;
    assign cltu_end = ended_q;
    assign end_reason = reason_q;
    assign idle = starved_q;
    assign backlog = buffer_backlog;
    always @(*) begin
        breaks = 2'h0;
        if (buffer_valid & (decoding_q | (|taken_q))) begin
            breaks = buffer_break_before;
        end else if (buffer_starved & decoding_q) begin
            breaks = buffer_break_after;
        end
    end
    always @(*) begin
        pass_ends = &taken_q[5:0];
        if (decoding_q) begin
            pass_ends = &taken_q[6:0];
        end
    end
    assign buffer_channel_active = channel_active;
    assign buffer_symbol = s_axis_tdata;
    assign buffer_symbol_valid = s_axis_tvalid;
    assign buffer_passing = step_q == 3'h1 /* read */;
    always @(*) begin
        buffer_used = 10'h000;
        if (step_q == 3'h7 /* release */) begin
            buffer_used = {2'h0, taken_q};
        end
    end
    assign correlator_0_clear = step_q == 3'h0 /* begin */;
    assign correlator_0_valid = held_q;
    assign correlator_0_value = {held_value_q[5] ^ expected_q ^ 1'b1, held_value_q[4:0]};
    assign correlator_1_clear = step_q == 3'h0 /* begin */;
    assign correlator_1_valid = held_q;
    assign correlator_1_value = {held_value_q[5] ^ expected_q, held_value_q[4:0]};
    assign randomizer_restart = step_q == 3'h0 /* begin */;
    assign randomizer_step = held_q;
    assign decoder_value = {held_value_q[5] ^ polarity_q ^ randomizer_mask, held_value_q[4:0]};
    assign decoder_valid = held_q & decoding_q;
    assign decoder_clear = step_q == 3'h0 /* begin */;
    assign decoder_m_axis_tready = (step_q == 3'h6 /* deliver */) & ~delivery_crowded;
    assign delivery_valid = decoder_m_axis_tvalid & decoder_m_axis_tready;
    assign delivery_data = decoder_m_axis_tdata;
    assign delivery_open = decoding_q;
    assign delivery_busy = 1'b0;
    assign delivery_m_axis_tready = m_axis_tready;
    always @(*) begin
        step_d = step_q;
        if (step_q == 3'h0 /* begin */) begin
            step_d = 3'h1 /* read */;
        end else if (step_q == 3'h1 /* read */) begin
            if (|breaks) begin
                step_d = 3'h7 /* release */;
            end else if (buffer_valid) begin
                if (pass_ends) begin
                    step_d = 3'h2 /* weigh */;
                end
            end
        end else if (step_q == 3'h2 /* weigh */) begin
            step_d = 3'h3 /* settle */;
        end else if (step_q == 3'h3 /* settle */) begin
            step_d = 3'h4 /* judge */;
        end else if (step_q == 3'h4 /* judge */) begin
            step_d = 3'h7 /* release */;
            if (decoding_q) begin
                if (~(|matched_q)) begin
                    step_d = 3'h5 /* decode */;
                end
            end
        end else if (step_q == 3'h5 /* decode */) begin
            if ((|stuck_q) | decoder_ready | (decoder_m_axis_tvalid & ~decoder_success)) begin
                step_d = 3'h7 /* release */;
            end else if (decoder_m_axis_tvalid & codewords_q[9]) begin
                step_d = 3'h7 /* release */;
            end else if (decoder_m_axis_tvalid) begin
                step_d = 3'h6 /* deliver */;
            end
        end else if (step_q == 3'h6 /* deliver */) begin
            if (~decoder_m_axis_tvalid) begin
                step_d = 3'h7 /* release */;
            end
        end else begin
            step_d = 3'h0 /* begin */;
        end
    end
    always @(*) begin
        decoding_d = decoding_q;
        if (~(step_q == 3'h0 /* begin */)) begin
            if (~(step_q == 3'h1 /* read */)) begin
                if (~(step_q == 3'h2 /* weigh */)) begin
                    if (~(step_q == 3'h3 /* settle */)) begin
                        if (step_q == 3'h4 /* judge */) begin
                            if (~decoding_q) begin
                                decoding_d = |matched_q;
                            end
                        end else if (~(step_q == 3'h5 /* decode */)) begin
                            if (~(step_q == 3'h6 /* deliver */)) begin
                                decoding_d = decoding_q & ~ended_q;
                            end
                        end
                    end
                end
            end
        end
    end
    always @(*) begin
        polarity_d = polarity_q;
        if (~(step_q == 3'h0 /* begin */)) begin
            if (~(step_q == 3'h1 /* read */)) begin
                if (~(step_q == 3'h2 /* weigh */)) begin
                    if (~(step_q == 3'h3 /* settle */)) begin
                        if (step_q == 3'h4 /* judge */) begin
                            if (~decoding_q) begin
                                if (|matched_q) begin
                                    polarity_d = matched_q[1];
                                end
                            end
                        end
                    end
                end
            end
        end
    end
    always @(*) begin
        taken_d = taken_q;
        if (step_q == 3'h0 /* begin */) begin
            taken_d = 8'h00;
        end else if (step_q == 3'h1 /* read */) begin
            if (~(|breaks)) begin
                if (buffer_valid) begin
                    taken_d = taken_q + 8'h01;
                end
            end
        end else if (~(step_q == 3'h2 /* weigh */)) begin
            if (~(step_q == 3'h3 /* settle */)) begin
                if (step_q == 3'h4 /* judge */) begin
                    if (~decoding_q) begin
                        if (~(|matched_q)) begin
                            taken_d = 8'h01;
                        end
                    end
                end else if (step_q == 3'h5 /* decode */) begin
                    if ((|stuck_q) | decoder_ready | (decoder_m_axis_tvalid & ~decoder_success)) begin
                        taken_d = 8'h00;
                    end
                end
            end
        end
    end
    assign held_d = buffer_valid;
    assign held_value_d = buffer_value;
    assign expected_d = whole_0[0];
    always @(*) begin
        stuck_d = stuck_q;
        if (step_q == 3'h0 /* begin */) begin
            stuck_d = 2'h3;
        end else if (held_q) begin
            stuck_d = stuck_q & {&held_value_q, held_value_q == 6'h1f};
        end
    end
    always @(*) begin
        matched_d = {correlator_1_is_start, correlator_0_is_start};
        if (decoding_q) begin
            matched_d = 2'h0;
        end
    end
    always @(*) begin
        codewords_d = codewords_q;
        if (~(step_q == 3'h0 /* begin */)) begin
            if (~(step_q == 3'h1 /* read */)) begin
                if (~(step_q == 3'h2 /* weigh */)) begin
                    if (~(step_q == 3'h3 /* settle */)) begin
                        if (step_q == 3'h4 /* judge */) begin
                            if (~decoding_q) begin
                                codewords_d = 10'h000;
                            end
                        end else if (step_q == 3'h5 /* decode */) begin
                            if (~((|stuck_q) | decoder_ready | (decoder_m_axis_tvalid & ~decoder_success))) begin
                                if (~(decoder_m_axis_tvalid & codewords_q[9])) begin
                                    if (decoder_m_axis_tvalid) begin
                                        codewords_d = codewords_q + 10'h001;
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
        shown_state_d = shown_state_q;
        if ((step_q == 3'h0 /* begin */) | (~shown_state_q[1] & ~decoding_q)) begin
            shown_state_d = {decoding_q, buffer_active & ~decoding_q};
        end
    end
    always @(*) begin
        passed_d = 1'b0;
        if (~(step_q == 3'h0 /* begin */)) begin
            if (~(step_q == 3'h1 /* read */)) begin
                if (~(step_q == 3'h2 /* weigh */)) begin
                    if (~(step_q == 3'h3 /* settle */)) begin
                        if (~(step_q == 3'h4 /* judge */)) begin
                            if (step_q == 3'h5 /* decode */) begin
                                if (~((|stuck_q) | decoder_ready | (decoder_m_axis_tvalid & ~decoder_success))) begin
                                    if (~(decoder_m_axis_tvalid & codewords_q[9])) begin
                                        if (decoder_m_axis_tvalid) begin
                                            passed_d = 1'b1;
                                        end
                                    end
                                end
                            end
                        end
                    end
                end
            end
        end
    end
    assign fixed_d = |decoder_iterations[7:1];
    always @(*) begin
        ended_d = 1'b0;
        if (~(step_q == 3'h0 /* begin */)) begin
            if (step_q == 3'h1 /* read */) begin
                if (|breaks) begin
                    ended_d = decoding_q;
                end
            end else if (~(step_q == 3'h2 /* weigh */)) begin
                if (~(step_q == 3'h3 /* settle */)) begin
                    if (step_q == 3'h4 /* judge */) begin
                        if (decoding_q) begin
                            if (|matched_q) begin
                                ended_d = 1'b1;
                            end
                        end
                    end else if (step_q == 3'h5 /* decode */) begin
                        if ((|stuck_q) | decoder_ready | (decoder_m_axis_tvalid & ~decoder_success)) begin
                            ended_d = 1'b1;
                        end else if (decoder_m_axis_tvalid & codewords_q[9]) begin
                            ended_d = 1'b1;
                        end
                    end
                end
            end
        end
    end
    always @(*) begin
        reason_d = reason_q;
        if (~(step_q == 3'h0 /* begin */)) begin
            if (step_q == 3'h1 /* read */) begin
                if (|breaks) begin
                    reason_d = 3'h2 /* inactive */;
                    if (breaks[1]) begin
                        reason_d = 3'h4 /* overrun */;
                    end
                end
            end else if (~(step_q == 3'h2 /* weigh */)) begin
                if (~(step_q == 3'h3 /* settle */)) begin
                    if (step_q == 3'h4 /* judge */) begin
                        if (decoding_q) begin
                            if (|matched_q) begin
                                reason_d = 3'h0 /* tail */;
                            end
                        end
                    end else if (step_q == 3'h5 /* decode */) begin
                        if ((|stuck_q) | decoder_ready | (decoder_m_axis_tvalid & ~decoder_success)) begin
                            reason_d = 3'h1 /* rejected */;
                        end else if (decoder_m_axis_tvalid & codewords_q[9]) begin
                            reason_d = 3'h3 /* too_long */;
                        end
                    end
                end
            end
        end
    end
    assign starved_d = buffer_starved;

    spacelink_tc_decoder_symbol_buffer u_buffer (
        .aclk(aclk),
        .aresetn(aresetn),
        .channel_active(buffer_channel_active),
        .symbol(buffer_symbol),
        .symbol_valid(buffer_symbol_valid),
        .passing(buffer_passing),
        .used(buffer_used),
        .valid(buffer_valid),
        .value(buffer_value),
        .break_before(buffer_break_before),
        .starved(buffer_starved),
        .break_after(buffer_break_after),
        .backlog(buffer_backlog),
        .active(buffer_active),
        .overrun(buffer_overrun)
    );
    spacelink_tc_decoder_correlator u_correlator_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .clear(correlator_0_clear),
        .valid(correlator_0_valid),
        .value(correlator_0_value),
        .is_start(correlator_0_is_start),
        .is_tail(correlator_0_is_tail)
    );
    spacelink_tc_decoder_correlator u_correlator_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .clear(correlator_1_clear),
        .valid(correlator_1_valid),
        .value(correlator_1_value),
        .is_start(correlator_1_is_start),
        .is_tail(correlator_1_is_tail)
    );
    spacelink_tc_decoder_bit_randomizer u_randomizer (
        .aclk(aclk),
        .aresetn(aresetn),
        .restart(randomizer_restart),
        .step(randomizer_step),
        .mask(randomizer_mask)
    );
    spacelink_tc_decoder_decoder u_decoder (
        .aclk(aclk),
        .aresetn(aresetn),
        .value(decoder_value),
        .valid(decoder_valid),
        .ready(decoder_ready),
        .clear(decoder_clear),
        .m_axis_tdata(decoder_m_axis_tdata),
        .m_axis_tvalid(decoder_m_axis_tvalid),
        .m_axis_tready(decoder_m_axis_tready),
        .m_axis_tlast(decoder_m_axis_tlast),
        .success(decoder_success),
        .iterations(decoder_iterations)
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
    spacelink_tc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_step (.aclk(aclk), .aresetn(aresetn), .d(step_d), .q(step_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_decoding (.aclk(aclk), .aresetn(aresetn), .d(decoding_d), .q(decoding_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_polarity (.aclk(aclk), .aresetn(aresetn), .d(polarity_d), .q(polarity_q));
    spacelink_tc_decoder_register #(.WIDTH(8), .RESETS(1'b1), .VALUE(8'h0)) u_taken (.aclk(aclk), .aresetn(aresetn), .d(taken_d), .q(taken_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_held (.aclk(aclk), .aresetn(aresetn), .d(held_d), .q(held_q));
    spacelink_tc_decoder_register #(.WIDTH(6)) u_held_value (.aclk(aclk), .aresetn(aresetn), .d(held_value_d), .q(held_value_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_expected (.aclk(aclk), .aresetn(aresetn), .d(expected_d), .q(expected_q));
    spacelink_tc_decoder_register #(.WIDTH(2), .RESETS(1'b1), .VALUE(2'h0)) u_stuck (.aclk(aclk), .aresetn(aresetn), .d(stuck_d), .q(stuck_q));
    spacelink_tc_decoder_register #(.WIDTH(2), .RESETS(1'b1), .VALUE(2'h0)) u_matched (.aclk(aclk), .aresetn(aresetn), .d(matched_d), .q(matched_q));
    spacelink_tc_decoder_register #(.WIDTH(10), .RESETS(1'b1), .VALUE(10'h0)) u_codewords (.aclk(aclk), .aresetn(aresetn), .d(codewords_d), .q(codewords_q));
    spacelink_tc_decoder_register #(.WIDTH(2), .RESETS(1'b1), .VALUE(2'h0)) u_shown_state (.aclk(aclk), .aresetn(aresetn), .d(shown_state_d), .q(shown_state_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_passed (.aclk(aclk), .aresetn(aresetn), .d(passed_d), .q(passed_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_fixed (.aclk(aclk), .aresetn(aresetn), .d(fixed_d), .q(fixed_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_ended (.aclk(aclk), .aresetn(aresetn), .d(ended_d), .q(ended_q));
    spacelink_tc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_reason (.aclk(aclk), .aresetn(aresetn), .d(reason_d), .q(reason_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_starved (.aclk(aclk), .aresetn(aresetn), .d(starved_d), .q(starved_q));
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
    assign plain = data;
    assign next_octet = valid & complete_q;
    assign queue_push = (next_octet & (started_q | ~queue_crowded)) | (flush_q & complete_q);
    assign queue_octet = octet_q;
    assign queue_last = flush_q | queue_crowded;
    assign queue_idle = flush_q;
    assign queue_m_axis_tready = m_axis_tready;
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
    spacelink_tc_decoder_register #(.WIDTH(8), .RESETS(1'b1), .VALUE(8'h0)) u_octet (.aclk(aclk), .aresetn(aresetn), .d(octet_d), .q(octet_q));
    spacelink_tc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_bits (.aclk(aclk), .aresetn(aresetn), .d(bits_d), .q(bits_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_complete (.aclk(aclk), .aresetn(aresetn), .d(complete_d), .q(complete_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_started (.aclk(aclk), .aresetn(aresetn), .d(started_d), .q(started_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_closing (.aclk(aclk), .aresetn(aresetn), .d(closing_d), .q(closing_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_flush (.aclk(aclk), .aresetn(aresetn), .d(flush_d), .q(flush_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_overflow (.aclk(aclk), .aresetn(aresetn), .d(overflow_d), .q(overflow_q));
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

// Layered message passing, with an early stop.
module spacelink_tc_decoder_decoder (
    input wire aclk,
    input wire aresetn,
    input wire [5:0] value,
    input wire valid,
    output wire ready,
    input wire clear,
    output wire m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    output wire success,
    output wire [7:0] iterations
);
    wire advance;
    wire take;
    wire send;
    reg [8:0] channel;
    wire any_noisy;
    wire phases_step;
    wire phases_cut;
    wire phases_restart;
    wire phases_checking;
    wire phases_ending;
    wire [6:0] phases_index;
    wire schedule_running;
    wire schedule_valid;
    wire [5:0] schedule_number;
    wire [6:0] schedule_variable;
    wire totals_advance;
    wire totals_read;
    wire [6:0] totals_read_bit;
    wire [8:0] totals_read_data_0;
    wire [8:0] totals_read_data_1;
    wire [8:0] totals_read_data_2;
    wire [8:0] totals_read_data_3;
    wire [8:0] totals_read_data_4;
    wire [8:0] totals_read_data_5;
    wire [8:0] totals_read_data_6;
    wire [8:0] totals_read_data_7;
    wire totals_write;
    wire totals_write_all;
    wire [6:0] totals_write_bit;
    reg [8:0] totals_write_data_0;
    wire [8:0] totals_write_data_1;
    wire [8:0] totals_write_data_2;
    wire [8:0] totals_write_data_3;
    wire [8:0] totals_write_data_4;
    wire [8:0] totals_write_data_5;
    wire [8:0] totals_write_data_6;
    wire [8:0] totals_write_data_7;
    wire messages_write;
    wire [5:0] messages_write_address;
    wire [63:0] messages_write_data;
    wire messages_read;
    wire [5:0] messages_read_address;
    wire [63:0] messages_read_data;
    wire lane_0_live;
    wire [8:0] lane_0_total;
    wire [7:0] lane_0_memory;
    wire [2:0] lane_0_gather_place;
    wire [2:0] lane_0_scatter_place;
    wire lane_0_gathering;
    wire [7:0] lane_0_new_memory;
    wire [8:0] lane_0_new_total;
    wire lane_0_noisy;
    wire lane_1_live;
    wire [8:0] lane_1_total;
    wire [7:0] lane_1_memory;
    wire [2:0] lane_1_gather_place;
    wire [2:0] lane_1_scatter_place;
    wire lane_1_gathering;
    wire [7:0] lane_1_new_memory;
    wire [8:0] lane_1_new_total;
    wire lane_1_noisy;
    wire lane_2_live;
    wire [8:0] lane_2_total;
    wire [7:0] lane_2_memory;
    wire [2:0] lane_2_gather_place;
    wire [2:0] lane_2_scatter_place;
    wire lane_2_gathering;
    wire [7:0] lane_2_new_memory;
    wire [8:0] lane_2_new_total;
    wire lane_2_noisy;
    wire lane_3_live;
    wire [8:0] lane_3_total;
    wire [7:0] lane_3_memory;
    wire [2:0] lane_3_gather_place;
    wire [2:0] lane_3_scatter_place;
    wire lane_3_gathering;
    wire [7:0] lane_3_new_memory;
    wire [8:0] lane_3_new_total;
    wire lane_3_noisy;
    wire lane_4_live;
    wire [8:0] lane_4_total;
    wire [7:0] lane_4_memory;
    wire [2:0] lane_4_gather_place;
    wire [2:0] lane_4_scatter_place;
    wire lane_4_gathering;
    wire [7:0] lane_4_new_memory;
    wire [8:0] lane_4_new_total;
    wire lane_4_noisy;
    wire lane_5_live;
    wire [8:0] lane_5_total;
    wire [7:0] lane_5_memory;
    wire [2:0] lane_5_gather_place;
    wire [2:0] lane_5_scatter_place;
    wire lane_5_gathering;
    wire [7:0] lane_5_new_memory;
    wire [8:0] lane_5_new_total;
    wire lane_5_noisy;
    wire lane_6_live;
    wire [8:0] lane_6_total;
    wire [7:0] lane_6_memory;
    wire [2:0] lane_6_gather_place;
    wire [2:0] lane_6_scatter_place;
    wire lane_6_gathering;
    wire [7:0] lane_6_new_memory;
    wire [8:0] lane_6_new_total;
    wire lane_6_noisy;
    wire lane_7_live;
    wire [8:0] lane_7_total;
    wire [7:0] lane_7_memory;
    wire [2:0] lane_7_gather_place;
    wire [2:0] lane_7_scatter_place;
    wire lane_7_gathering;
    wire [7:0] lane_7_new_memory;
    wire [8:0] lane_7_new_total;
    wire lane_7_noisy;
    reg running_d;
    wire running_q;
    reg first_d;
    wire first_q;
    reg [6:0] count_d;
    wire [6:0] count_q;
    reg noisy_d;
    wire noisy_q;
    wire iteration_ended_d;
    wire iteration_ended_q;
    wire loading_d;
    wire loading_q;
    wire [5:0] loaded_d;
    wire [5:0] loaded_q;
    reg [2:0] sending_d;
    wire [2:0] sending_q;
    reg [2:0] sending_last_d;
    wire [2:0] sending_last_q;
    reg [6:0] read_bit_d;
    wire [6:0] read_bit_q;
    wire [5:0] read_number_d;
    wire [5:0] read_number_q;
    reg [14:0] edges_d;
    wire [14:0] edges_q;
    wire remembered_d;
    wire remembered_q;
    reg [63:0] memory_d;
    wire [63:0] memory_q;
    reg [2:0] gather_place_d;
    wire [2:0] gather_place_q;
    reg [2:0] scatter_place_d;
    wire [2:0] scatter_place_q;
    wire bit_line_shift;
    wire bit_line_live;
    wire [6:0] bit_line_d;
    wire [6:0] bit_line_q;
    reg [6:0] write_bit_d;
    wire [6:0] write_bit_q;
    reg [5:0] write_number_d;
    wire [5:0] write_number_q;
    wire iteration_ends_d;
    wire iteration_ends_q;

    assign ready = ~phases_checking & ~(|sending_q);
    assign m_axis_tdata = ~totals_read_data_0[8];
    assign m_axis_tvalid = sending_q[2];
    assign m_axis_tlast = sending_last_q[2];
    assign success = ~noisy_q;
    assign iterations = {1'b0, count_q};
    assign advance = ~sending_q[2] | m_axis_tready;
    assign take = valid & ready;
    assign send = phases_checking & ~running_q & advance;
    always @(*) begin
        channel = {4'h0, loaded_q[4:0]};
        if (loaded_q[5]) begin
            channel = ~channel + 9'h001;
        end
    end
    assign any_noisy = lane_0_noisy | lane_1_noisy | lane_2_noisy | lane_3_noisy | lane_4_noisy | lane_5_noisy | lane_6_noisy | lane_7_noisy;
    assign phases_step = take | send;
    assign phases_cut = 1'b0;
    assign phases_restart = clear;
    assign schedule_running = running_q;
    assign totals_advance = advance;
    assign totals_read = edges_q[0] | sending_q[0];
    assign totals_read_bit = read_bit_q;
    assign totals_write = loading_q | edges_q[14];
    assign totals_write_all = ~loading_q;
    assign totals_write_bit = write_bit_q;
    always @(*) begin
        totals_write_data_0 = lane_0_new_total;
        if (loading_q) begin
            totals_write_data_0 = channel;
        end
    end
    assign totals_write_data_1 = lane_1_new_total;
    assign totals_write_data_2 = lane_2_new_total;
    assign totals_write_data_3 = lane_3_new_total;
    assign totals_write_data_4 = lane_4_new_total;
    assign totals_write_data_5 = lane_5_new_total;
    assign totals_write_data_6 = lane_6_new_total;
    assign totals_write_data_7 = lane_7_new_total;
    assign messages_write = edges_q[13];
    assign messages_write_address = write_number_q;
    assign messages_write_data = {
        lane_7_new_memory,
        lane_6_new_memory,
        lane_5_new_memory,
        lane_4_new_memory,
        lane_3_new_memory,
        lane_2_new_memory,
        lane_1_new_memory,
        lane_0_new_memory
    };
    assign messages_read = edges_q[0] & ~first_q;
    assign messages_read_address = read_number_q;
    assign lane_0_live = running_q;
    assign lane_0_total = totals_read_data_0;
    assign lane_0_memory = memory_q[7:0];
    assign lane_0_gather_place = gather_place_q;
    assign lane_0_scatter_place = scatter_place_q;
    assign lane_0_gathering = edges_q[4];
    assign lane_1_live = running_q;
    assign lane_1_total = totals_read_data_1;
    assign lane_1_memory = memory_q[15:8];
    assign lane_1_gather_place = gather_place_q;
    assign lane_1_scatter_place = scatter_place_q;
    assign lane_1_gathering = edges_q[4];
    assign lane_2_live = running_q;
    assign lane_2_total = totals_read_data_2;
    assign lane_2_memory = memory_q[23:16];
    assign lane_2_gather_place = gather_place_q;
    assign lane_2_scatter_place = scatter_place_q;
    assign lane_2_gathering = edges_q[4];
    assign lane_3_live = running_q;
    assign lane_3_total = totals_read_data_3;
    assign lane_3_memory = memory_q[31:24];
    assign lane_3_gather_place = gather_place_q;
    assign lane_3_scatter_place = scatter_place_q;
    assign lane_3_gathering = edges_q[4];
    assign lane_4_live = running_q;
    assign lane_4_total = totals_read_data_4;
    assign lane_4_memory = memory_q[39:32];
    assign lane_4_gather_place = gather_place_q;
    assign lane_4_scatter_place = scatter_place_q;
    assign lane_4_gathering = edges_q[4];
    assign lane_5_live = running_q;
    assign lane_5_total = totals_read_data_5;
    assign lane_5_memory = memory_q[47:40];
    assign lane_5_gather_place = gather_place_q;
    assign lane_5_scatter_place = scatter_place_q;
    assign lane_5_gathering = edges_q[4];
    assign lane_6_live = running_q;
    assign lane_6_total = totals_read_data_6;
    assign lane_6_memory = memory_q[55:48];
    assign lane_6_gather_place = gather_place_q;
    assign lane_6_scatter_place = scatter_place_q;
    assign lane_6_gathering = edges_q[4];
    assign lane_7_live = running_q;
    assign lane_7_total = totals_read_data_7;
    assign lane_7_memory = memory_q[63:56];
    assign lane_7_gather_place = gather_place_q;
    assign lane_7_scatter_place = scatter_place_q;
    assign lane_7_gathering = edges_q[4];
    always @(*) begin
        running_d = running_q;
        if (~phases_checking | clear) begin
            running_d = take & phases_ending & ~clear;
        end else if (iteration_ended_q) begin
            running_d = running_q & noisy_q & ~count_q[6];
        end
    end
    always @(*) begin
        first_d = first_q;
        if (loading_q) begin
            first_d = 1'b1;
        end else if (edges_q[0] & (read_number_q == 6'h3f /* last_number */)) begin
            first_d = 1'b0;
        end
    end
    always @(*) begin
        count_d = count_q;
        if (loading_q) begin
            count_d = 7'h00;
        end else if (iteration_ends_q) begin
            count_d = count_q + 7'h01;
        end
    end
    always @(*) begin
        noisy_d = noisy_q;
        if (loading_q) begin
            noisy_d = 1'b0;
        end else if (edges_q[14]) begin
            noisy_d = noisy_q | any_noisy;
        end else if (iteration_ended_q & ~count_q[6]) begin
            noisy_d = 1'b0;
        end
    end
    assign iteration_ended_d = iteration_ends_q;
    assign loading_d = take;
    assign loaded_d = value;
    always @(*) begin
        sending_d = sending_q;
        if (clear) begin
            sending_d = 3'h0;
        end else if (advance) begin
            sending_d = {sending_q[1:0], send};
        end
    end
    always @(*) begin
        sending_last_d = sending_last_q;
        if (~clear) begin
            if (advance) begin
                sending_last_d = {sending_last_q[1:0], phases_ending};
            end
        end
    end
    always @(*) begin
        read_bit_d = read_bit_q;
        if (running_q) begin
            read_bit_d = schedule_variable;
        end else if (advance) begin
            read_bit_d = phases_index;
        end
    end
    assign read_number_d = schedule_number;
    always @(*) begin
        if (running_q) begin
            edges_d = {edges_q[13:0], schedule_valid};
        end else begin
            edges_d = 15'h0000;
        end
    end
    assign remembered_d = messages_read;
    always @(*) begin
        memory_d = 64'h0000000000000000;
        if (remembered_q) begin
            memory_d = messages_read_data;
        end
    end
    always @(*) begin
        if (running_q) begin
            gather_place_d = gather_place_q + {2'h0, edges_q[4]};
        end else begin
            gather_place_d = 3'h0;
        end
    end
    always @(*) begin
        if (running_q) begin
            scatter_place_d = scatter_place_q + {2'h0, edges_q[12]};
        end else begin
            scatter_place_d = 3'h0;
        end
    end
    assign bit_line_shift = 1'b1;
    assign bit_line_live = running_q;
    assign bit_line_d = read_bit_q;
    always @(*) begin
        if (running_q) begin
            write_bit_d = bit_line_q;
        end else begin
            write_bit_d = phases_index;
        end
    end
    always @(*) begin
        if (running_q) begin
            write_number_d = write_number_q + {5'h00, edges_q[13]};
        end else begin
            write_number_d = 6'h00;
        end
    end
    assign iteration_ends_d = edges_q[13] & (write_number_q == 6'h3f /* last_number */);

    spacelink_tc_decoder_phases u_phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(phases_step),
        .cut(phases_cut),
        .restart(phases_restart),
        .checking(phases_checking),
        .ending(phases_ending),
        .index(phases_index)
    );
    spacelink_tc_decoder_schedule u_schedule (
        .aclk(aclk),
        .aresetn(aresetn),
        .running(schedule_running),
        .valid(schedule_valid),
        .number(schedule_number),
        .variable(schedule_variable)
    );
    spacelink_tc_decoder_totals u_totals (
        .aclk(aclk),
        .aresetn(aresetn),
        .advance(totals_advance),
        .read(totals_read),
        .read_bit(totals_read_bit),
        .read_data_0(totals_read_data_0),
        .read_data_1(totals_read_data_1),
        .read_data_2(totals_read_data_2),
        .read_data_3(totals_read_data_3),
        .read_data_4(totals_read_data_4),
        .read_data_5(totals_read_data_5),
        .read_data_6(totals_read_data_6),
        .read_data_7(totals_read_data_7),
        .write(totals_write),
        .write_all(totals_write_all),
        .write_bit(totals_write_bit),
        .write_data_0(totals_write_data_0),
        .write_data_1(totals_write_data_1),
        .write_data_2(totals_write_data_2),
        .write_data_3(totals_write_data_3),
        .write_data_4(totals_write_data_4),
        .write_data_5(totals_write_data_5),
        .write_data_6(totals_write_data_6),
        .write_data_7(totals_write_data_7)
    );
    spacelink_tc_decoder_ram #(.WIDTH(64), .ADDRESS(6), .CLOCKED(1'b1)) u_messages (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(messages_write),
        .write_address(messages_write_address),
        .write_data(messages_write_data),
        .read(messages_read),
        .read_address(messages_read_address),
        .read_data(messages_read_data)
    );
    spacelink_tc_decoder_check_node u_lane_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .live(lane_0_live),
        .total(lane_0_total),
        .memory(lane_0_memory),
        .gather_place(lane_0_gather_place),
        .scatter_place(lane_0_scatter_place),
        .gathering(lane_0_gathering),
        .new_memory(lane_0_new_memory),
        .new_total(lane_0_new_total),
        .noisy(lane_0_noisy)
    );
    spacelink_tc_decoder_check_node u_lane_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .live(lane_1_live),
        .total(lane_1_total),
        .memory(lane_1_memory),
        .gather_place(lane_1_gather_place),
        .scatter_place(lane_1_scatter_place),
        .gathering(lane_1_gathering),
        .new_memory(lane_1_new_memory),
        .new_total(lane_1_new_total),
        .noisy(lane_1_noisy)
    );
    spacelink_tc_decoder_check_node u_lane_2 (
        .aclk(aclk),
        .aresetn(aresetn),
        .live(lane_2_live),
        .total(lane_2_total),
        .memory(lane_2_memory),
        .gather_place(lane_2_gather_place),
        .scatter_place(lane_2_scatter_place),
        .gathering(lane_2_gathering),
        .new_memory(lane_2_new_memory),
        .new_total(lane_2_new_total),
        .noisy(lane_2_noisy)
    );
    spacelink_tc_decoder_check_node u_lane_3 (
        .aclk(aclk),
        .aresetn(aresetn),
        .live(lane_3_live),
        .total(lane_3_total),
        .memory(lane_3_memory),
        .gather_place(lane_3_gather_place),
        .scatter_place(lane_3_scatter_place),
        .gathering(lane_3_gathering),
        .new_memory(lane_3_new_memory),
        .new_total(lane_3_new_total),
        .noisy(lane_3_noisy)
    );
    spacelink_tc_decoder_check_node u_lane_4 (
        .aclk(aclk),
        .aresetn(aresetn),
        .live(lane_4_live),
        .total(lane_4_total),
        .memory(lane_4_memory),
        .gather_place(lane_4_gather_place),
        .scatter_place(lane_4_scatter_place),
        .gathering(lane_4_gathering),
        .new_memory(lane_4_new_memory),
        .new_total(lane_4_new_total),
        .noisy(lane_4_noisy)
    );
    spacelink_tc_decoder_check_node u_lane_5 (
        .aclk(aclk),
        .aresetn(aresetn),
        .live(lane_5_live),
        .total(lane_5_total),
        .memory(lane_5_memory),
        .gather_place(lane_5_gather_place),
        .scatter_place(lane_5_scatter_place),
        .gathering(lane_5_gathering),
        .new_memory(lane_5_new_memory),
        .new_total(lane_5_new_total),
        .noisy(lane_5_noisy)
    );
    spacelink_tc_decoder_check_node u_lane_6 (
        .aclk(aclk),
        .aresetn(aresetn),
        .live(lane_6_live),
        .total(lane_6_total),
        .memory(lane_6_memory),
        .gather_place(lane_6_gather_place),
        .scatter_place(lane_6_scatter_place),
        .gathering(lane_6_gathering),
        .new_memory(lane_6_new_memory),
        .new_total(lane_6_new_total),
        .noisy(lane_6_noisy)
    );
    spacelink_tc_decoder_check_node u_lane_7 (
        .aclk(aclk),
        .aresetn(aresetn),
        .live(lane_7_live),
        .total(lane_7_total),
        .memory(lane_7_memory),
        .gather_place(lane_7_gather_place),
        .scatter_place(lane_7_scatter_place),
        .gathering(lane_7_gathering),
        .new_memory(lane_7_new_memory),
        .new_total(lane_7_new_total),
        .noisy(lane_7_noisy)
    );
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_running (.aclk(aclk), .aresetn(aresetn), .d(running_d), .q(running_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_first (.aclk(aclk), .aresetn(aresetn), .d(first_d), .q(first_q));
    spacelink_tc_decoder_register #(.WIDTH(7), .RESETS(1'b1), .VALUE(7'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_noisy (.aclk(aclk), .aresetn(aresetn), .d(noisy_d), .q(noisy_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_iteration_ended (.aclk(aclk), .aresetn(aresetn), .d(iteration_ended_d), .q(iteration_ended_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_loading (.aclk(aclk), .aresetn(aresetn), .d(loading_d), .q(loading_q));
    spacelink_tc_decoder_register #(.WIDTH(6)) u_loaded (.aclk(aclk), .aresetn(aresetn), .d(loaded_d), .q(loaded_q));
    spacelink_tc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_sending (.aclk(aclk), .aresetn(aresetn), .d(sending_d), .q(sending_q));
    spacelink_tc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_sending_last (.aclk(aclk), .aresetn(aresetn), .d(sending_last_d), .q(sending_last_q));
    spacelink_tc_decoder_register #(.WIDTH(7), .RESETS(1'b1), .VALUE(7'h0)) u_read_bit (.aclk(aclk), .aresetn(aresetn), .d(read_bit_d), .q(read_bit_q));
    spacelink_tc_decoder_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_read_number (.aclk(aclk), .aresetn(aresetn), .d(read_number_d), .q(read_number_q));
    spacelink_tc_decoder_register #(.WIDTH(15), .RESETS(1'b1), .VALUE(15'h0)) u_edges (.aclk(aclk), .aresetn(aresetn), .d(edges_d), .q(edges_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_remembered (.aclk(aclk), .aresetn(aresetn), .d(remembered_d), .q(remembered_q));
    spacelink_tc_decoder_register #(.WIDTH(64)) u_memory (.aclk(aclk), .aresetn(aresetn), .d(memory_d), .q(memory_q));
    spacelink_tc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_gather_place (.aclk(aclk), .aresetn(aresetn), .d(gather_place_d), .q(gather_place_q));
    spacelink_tc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_scatter_place (.aclk(aclk), .aresetn(aresetn), .d(scatter_place_d), .q(scatter_place_q));
    spacelink_tc_decoder_delay_line #(.WIDTH(7), .DEPTH(13)) u_bit_line (
        .aclk(aclk),
        .aresetn(aresetn),
        .shift(bit_line_shift),
        .live(bit_line_live),
        .d(bit_line_d),
        .q(bit_line_q)
    );
    spacelink_tc_decoder_register #(.WIDTH(7), .RESETS(1'b1), .VALUE(7'h0)) u_write_bit (.aclk(aclk), .aresetn(aresetn), .d(write_bit_d), .q(write_bit_q));
    spacelink_tc_decoder_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_write_number (.aclk(aclk), .aresetn(aresetn), .d(write_number_d), .q(write_number_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_iteration_ends (.aclk(aclk), .aresetn(aresetn), .d(iteration_ends_d), .q(iteration_ends_q));
endmodule

// Self-corrected min-sum for one row at a time.
module spacelink_tc_decoder_check_node (
    input wire aclk,
    input wire aresetn,
    input wire live,
    input wire [8:0] total,
    input wire [7:0] memory,
    input wire [2:0] gather_place,
    input wire [2:0] scatter_place,
    input wire gathering,
    output wire [7:0] new_memory,
    output wire [8:0] new_total,
    output wire noisy
);
    wire kept;
    reg [8:0] absolute;
    reg [4:0] next_least;
    reg [4:0] next_second;
    reg [2:0] next_place;
    reg [5:0] chosen;
    wire [8:0] extrinsic_d;
    wire [8:0] extrinsic_q;
    wire [2:0] history_d;
    wire [2:0] history_q;
    reg [4:0] size_d;
    wire [4:0] size_q;
    wire [1:0] signs_d;
    wire [1:0] signs_q;
    reg [4:0] least_d;
    wire [4:0] least_q;
    reg [4:0] second_d;
    wire [4:0] second_q;
    reg [2:0] least_place_d;
    wire [2:0] least_place_q;
    reg [1:0] parities_d;
    wire [1:0] parities_q;
    reg [4:0] row_least_d;
    wire [4:0] row_least_q;
    reg [4:0] row_second_d;
    wire [4:0] row_second_q;
    reg [2:0] row_place_d;
    wire [2:0] row_place_q;
    reg [1:0] row_parities_d;
    wire [1:0] row_parities_q;
    wire waiting_shift;
    wire waiting_live;
    wire [10:0] waiting_d;
    wire [10:0] waiting_q;
    wire [10:0] waited_d;
    wire [10:0] waited_q;
    reg [5:0] message_d;
    wire [5:0] message_q;
    wire failed_d;
    wire failed_q;
    wire [8:0] sum_d;
    wire [8:0] sum_q;
    wire [1:0] before_d;
    wire [1:0] before_q;
    wire unused = &{absolute[8]};

    assign new_memory = {waited_q[10], waited_q[8], message_q};
    assign new_total = sum_q;
    assign noisy = before_q[1] | (before_q[0] ^ sum_q[8]) | ~(|sum_q);
    assign kept = (|extrinsic_q) & (~history_q[1] | (history_q[0] == extrinsic_q[8]));
    always @(*) begin
        absolute = extrinsic_q;
        if (extrinsic_q[8]) begin
            absolute = ~extrinsic_q + 9'h001;
        end
    end
    always @(*) begin
        next_least = least_q;
        if (size_q < least_q) begin
            next_least = size_q;
        end
    end
    always @(*) begin
        next_second = second_q;
        if (size_q < least_q) begin
            next_second = least_q;
        end else if (size_q < second_q) begin
            next_second = size_q;
        end
    end
    always @(*) begin
        next_place = least_place_q;
        if (size_q < least_q) begin
            next_place = gather_place;
        end
    end
    always @(*) begin
        chosen = {1'b0, row_least_q};
        if (scatter_place == row_place_q) begin
            chosen = {1'b0, row_second_q};
        end
    end
    assign extrinsic_d = total - {memory[5], memory[5], memory[5], memory[5:0]};
    assign history_d = {total[8], memory[7:6]};
    always @(*) begin
        if (~kept) begin
            size_d = 5'h00;
        end else if (|absolute[7:5]) begin
            size_d = 5'h1f;
        end else begin
            size_d = absolute[4:0];
        end
    end
    assign signs_d = {history_q[2], extrinsic_q[8]};
    always @(*) begin
        if ((&gather_place) | ~gathering) begin
            least_d = 5'h1f;
        end else begin
            least_d = next_least;
        end
    end
    always @(*) begin
        if ((&gather_place) | ~gathering) begin
            second_d = 5'h1f;
        end else begin
            second_d = next_second;
        end
    end
    always @(*) begin
        if ((&gather_place) | ~gathering) begin
            least_place_d = 3'h0;
        end else begin
            least_place_d = next_place;
        end
    end
    always @(*) begin
        if ((&gather_place) | ~gathering) begin
            parities_d = 2'h0;
        end else begin
            parities_d = parities_q ^ signs_q;
        end
    end
    always @(*) begin
        row_least_d = row_least_q;
        if (&gather_place) begin
            row_least_d = next_least;
        end
    end
    always @(*) begin
        row_second_d = row_second_q;
        if (&gather_place) begin
            row_second_d = next_second;
        end
    end
    always @(*) begin
        row_place_d = row_place_q;
        if (&gather_place) begin
            row_place_d = next_place;
        end
    end
    always @(*) begin
        row_parities_d = row_parities_q;
        if (&gather_place) begin
            row_parities_d = parities_q ^ signs_q;
        end
    end
    assign waiting_shift = 1'b1;
    assign waiting_live = live;
    assign waiting_d = {kept, history_q[2], extrinsic_q};
    assign waited_d = waiting_q;
    always @(*) begin
        message_d = chosen;
        if (row_parities_q[0] ^ waiting_q[8]) begin
            message_d = ~chosen + 6'h01;
        end
    end
    assign failed_d = row_parities_q[1];
    assign sum_d = waited_q[8:0] + {message_q[5], message_q[5], message_q[5], message_q};
    assign before_d = {failed_q, waited_q[9]};

    spacelink_tc_decoder_register #(.WIDTH(9)) u_extrinsic (.aclk(aclk), .aresetn(aresetn), .d(extrinsic_d), .q(extrinsic_q));
    spacelink_tc_decoder_register #(.WIDTH(3)) u_history (.aclk(aclk), .aresetn(aresetn), .d(history_d), .q(history_q));
    spacelink_tc_decoder_register #(.WIDTH(5)) u_size (.aclk(aclk), .aresetn(aresetn), .d(size_d), .q(size_q));
    spacelink_tc_decoder_register #(.WIDTH(2)) u_signs (.aclk(aclk), .aresetn(aresetn), .d(signs_d), .q(signs_q));
    spacelink_tc_decoder_register #(.WIDTH(5)) u_least (.aclk(aclk), .aresetn(aresetn), .d(least_d), .q(least_q));
    spacelink_tc_decoder_register #(.WIDTH(5)) u_second (.aclk(aclk), .aresetn(aresetn), .d(second_d), .q(second_q));
    spacelink_tc_decoder_register #(.WIDTH(3)) u_least_place (.aclk(aclk), .aresetn(aresetn), .d(least_place_d), .q(least_place_q));
    spacelink_tc_decoder_register #(.WIDTH(2)) u_parities (.aclk(aclk), .aresetn(aresetn), .d(parities_d), .q(parities_q));
    spacelink_tc_decoder_register #(.WIDTH(5)) u_row_least (.aclk(aclk), .aresetn(aresetn), .d(row_least_d), .q(row_least_q));
    spacelink_tc_decoder_register #(.WIDTH(5)) u_row_second (.aclk(aclk), .aresetn(aresetn), .d(row_second_d), .q(row_second_q));
    spacelink_tc_decoder_register #(.WIDTH(3)) u_row_place (.aclk(aclk), .aresetn(aresetn), .d(row_place_d), .q(row_place_q));
    spacelink_tc_decoder_register #(.WIDTH(2)) u_row_parities (.aclk(aclk), .aresetn(aresetn), .d(row_parities_d), .q(row_parities_q));
    spacelink_tc_decoder_delay_line #(.WIDTH(11), .DEPTH(9)) u_waiting (
        .aclk(aclk),
        .aresetn(aresetn),
        .shift(waiting_shift),
        .live(waiting_live),
        .d(waiting_d),
        .q(waiting_q)
    );
    spacelink_tc_decoder_register #(.WIDTH(11)) u_waited (.aclk(aclk), .aresetn(aresetn), .d(waited_d), .q(waited_q));
    spacelink_tc_decoder_register #(.WIDTH(6)) u_message (.aclk(aclk), .aresetn(aresetn), .d(message_d), .q(message_q));
    spacelink_tc_decoder_register #(.WIDTH(1)) u_failed (.aclk(aclk), .aresetn(aresetn), .d(failed_d), .q(failed_q));
    spacelink_tc_decoder_register #(.WIDTH(9)) u_sum (.aclk(aclk), .aresetn(aresetn), .d(sum_d), .q(sum_q));
    spacelink_tc_decoder_register #(.WIDTH(2)) u_before (.aclk(aclk), .aresetn(aresetn), .d(before_d), .q(before_q));
endmodule

// Banks of total beliefs, and the rotations to and from the lanes.
module spacelink_tc_decoder_totals (
    input wire aclk,
    input wire aresetn,
    input wire advance,
    input wire read,
    input wire [6:0] read_bit,
    output wire [8:0] read_data_0,
    output wire [8:0] read_data_1,
    output wire [8:0] read_data_2,
    output wire [8:0] read_data_3,
    output wire [8:0] read_data_4,
    output wire [8:0] read_data_5,
    output wire [8:0] read_data_6,
    output wire [8:0] read_data_7,
    input wire write,
    input wire write_all,
    input wire [6:0] write_bit,
    input wire [8:0] write_data_0,
    input wire [8:0] write_data_1,
    input wire [8:0] write_data_2,
    input wire [8:0] write_data_3,
    input wire [8:0] write_data_4,
    input wire [8:0] write_data_5,
    input wire [8:0] write_data_6,
    input wire [8:0] write_data_7
);
    wire [2:0] write_bank;
    wire bank_0_write;
    wire [3:0] bank_0_write_address;
    wire [8:0] bank_0_write_data;
    wire bank_0_read;
    wire [3:0] bank_0_read_address;
    wire [8:0] bank_0_read_data;
    wire bank_1_write;
    wire [3:0] bank_1_write_address;
    wire [8:0] bank_1_write_data;
    wire bank_1_read;
    wire [3:0] bank_1_read_address;
    wire [8:0] bank_1_read_data;
    wire bank_2_write;
    wire [3:0] bank_2_write_address;
    wire [8:0] bank_2_write_data;
    wire bank_2_read;
    wire [3:0] bank_2_read_address;
    wire [8:0] bank_2_read_data;
    wire bank_3_write;
    wire [3:0] bank_3_write_address;
    wire [8:0] bank_3_write_data;
    wire bank_3_read;
    wire [3:0] bank_3_read_address;
    wire [8:0] bank_3_read_data;
    wire bank_4_write;
    wire [3:0] bank_4_write_address;
    wire [8:0] bank_4_write_data;
    wire bank_4_read;
    wire [3:0] bank_4_read_address;
    wire [8:0] bank_4_read_data;
    wire bank_5_write;
    wire [3:0] bank_5_write_address;
    wire [8:0] bank_5_write_data;
    wire bank_5_read;
    wire [3:0] bank_5_read_address;
    wire [8:0] bank_5_read_data;
    wire bank_6_write;
    wire [3:0] bank_6_write_address;
    wire [8:0] bank_6_write_data;
    wire bank_6_read;
    wire [3:0] bank_6_read_address;
    wire [8:0] bank_6_read_data;
    wire bank_7_write;
    wire [3:0] bank_7_write_address;
    wire [8:0] bank_7_write_data;
    wire bank_7_read;
    wire [3:0] bank_7_read_address;
    wire [8:0] bank_7_read_data;
    wire [2:0] from_banks_amount;
    wire [8:0] from_banks_x_0;
    wire [8:0] from_banks_x_1;
    wire [8:0] from_banks_x_2;
    wire [8:0] from_banks_x_3;
    wire [8:0] from_banks_x_4;
    wire [8:0] from_banks_x_5;
    wire [8:0] from_banks_x_6;
    wire [8:0] from_banks_x_7;
    wire [8:0] from_banks_y_0;
    wire [8:0] from_banks_y_1;
    wire [8:0] from_banks_y_2;
    wire [8:0] from_banks_y_3;
    wire [8:0] from_banks_y_4;
    wire [8:0] from_banks_y_5;
    wire [8:0] from_banks_y_6;
    wire [8:0] from_banks_y_7;
    wire [2:0] to_banks_amount;
    wire [8:0] to_banks_x_0;
    wire [8:0] to_banks_x_1;
    wire [8:0] to_banks_x_2;
    wire [8:0] to_banks_x_3;
    wire [8:0] to_banks_x_4;
    wire [8:0] to_banks_x_5;
    wire [8:0] to_banks_x_6;
    wire [8:0] to_banks_x_7;
    wire [8:0] to_banks_y_0;
    wire [8:0] to_banks_y_1;
    wire [8:0] to_banks_y_2;
    wire [8:0] to_banks_y_3;
    wire [8:0] to_banks_y_4;
    wire [8:0] to_banks_y_5;
    wire [8:0] to_banks_y_6;
    wire [8:0] to_banks_y_7;
    reg [2:0] read_bank_d;
    wire [2:0] read_bank_q;
    reg [8:0] fetched_0_d;
    wire [8:0] fetched_0_q;
    reg [8:0] fetched_1_d;
    wire [8:0] fetched_1_q;
    reg [8:0] fetched_2_d;
    wire [8:0] fetched_2_q;
    reg [8:0] fetched_3_d;
    wire [8:0] fetched_3_q;
    reg [8:0] fetched_4_d;
    wire [8:0] fetched_4_q;
    reg [8:0] fetched_5_d;
    wire [8:0] fetched_5_q;
    reg [8:0] fetched_6_d;
    wire [8:0] fetched_6_q;
    reg [8:0] fetched_7_d;
    wire [8:0] fetched_7_q;

    assign read_data_0 = fetched_0_q;
    assign read_data_1 = fetched_1_q;
    assign read_data_2 = fetched_2_q;
    assign read_data_3 = fetched_3_q;
    assign read_data_4 = fetched_4_q;
    assign read_data_5 = fetched_5_q;
    assign read_data_6 = fetched_6_q;
    assign read_data_7 = fetched_7_q;
    assign write_bank = write_bit[3:1];
    assign bank_0_write = write & (write_all | (write_bank == 3'h0));
    assign bank_0_write_address = {write_bit[6:4], write_bit[0]};
    assign bank_0_write_data = to_banks_y_0;
    assign bank_0_read = read & advance;
    assign bank_0_read_address = {read_bit[6:4], read_bit[0]};
    assign bank_1_write = write & (write_all | (write_bank == 3'h1));
    assign bank_1_write_address = {write_bit[6:4], write_bit[0]};
    assign bank_1_write_data = to_banks_y_1;
    assign bank_1_read = read & advance;
    assign bank_1_read_address = {read_bit[6:4], read_bit[0]};
    assign bank_2_write = write & (write_all | (write_bank == 3'h2));
    assign bank_2_write_address = {write_bit[6:4], write_bit[0]};
    assign bank_2_write_data = to_banks_y_2;
    assign bank_2_read = read & advance;
    assign bank_2_read_address = {read_bit[6:4], read_bit[0]};
    assign bank_3_write = write & (write_all | (write_bank == 3'h3));
    assign bank_3_write_address = {write_bit[6:4], write_bit[0]};
    assign bank_3_write_data = to_banks_y_3;
    assign bank_3_read = read & advance;
    assign bank_3_read_address = {read_bit[6:4], read_bit[0]};
    assign bank_4_write = write & (write_all | (write_bank == 3'h4));
    assign bank_4_write_address = {write_bit[6:4], write_bit[0]};
    assign bank_4_write_data = to_banks_y_4;
    assign bank_4_read = read & advance;
    assign bank_4_read_address = {read_bit[6:4], read_bit[0]};
    assign bank_5_write = write & (write_all | (write_bank == 3'h5));
    assign bank_5_write_address = {write_bit[6:4], write_bit[0]};
    assign bank_5_write_data = to_banks_y_5;
    assign bank_5_read = read & advance;
    assign bank_5_read_address = {read_bit[6:4], read_bit[0]};
    assign bank_6_write = write & (write_all | (write_bank == 3'h6));
    assign bank_6_write_address = {write_bit[6:4], write_bit[0]};
    assign bank_6_write_data = to_banks_y_6;
    assign bank_6_read = read & advance;
    assign bank_6_read_address = {read_bit[6:4], read_bit[0]};
    assign bank_7_write = write & (write_all | (write_bank == 3'h7));
    assign bank_7_write_address = {write_bit[6:4], write_bit[0]};
    assign bank_7_write_data = to_banks_y_7;
    assign bank_7_read = read & advance;
    assign bank_7_read_address = {read_bit[6:4], read_bit[0]};
    assign from_banks_amount = read_bank_q;
    assign from_banks_x_0 = bank_0_read_data;
    assign from_banks_x_1 = bank_1_read_data;
    assign from_banks_x_2 = bank_2_read_data;
    assign from_banks_x_3 = bank_3_read_data;
    assign from_banks_x_4 = bank_4_read_data;
    assign from_banks_x_5 = bank_5_read_data;
    assign from_banks_x_6 = bank_6_read_data;
    assign from_banks_x_7 = bank_7_read_data;
    assign to_banks_amount = ~write_bank + 3'h1;
    assign to_banks_x_0 = write_data_0;
    assign to_banks_x_1 = write_data_1;
    assign to_banks_x_2 = write_data_2;
    assign to_banks_x_3 = write_data_3;
    assign to_banks_x_4 = write_data_4;
    assign to_banks_x_5 = write_data_5;
    assign to_banks_x_6 = write_data_6;
    assign to_banks_x_7 = write_data_7;
    always @(*) begin
        read_bank_d = read_bank_q;
        if (advance) begin
            read_bank_d = read_bit[3:1];
        end
    end
    always @(*) begin
        fetched_0_d = fetched_0_q;
        if (advance) begin
            fetched_0_d = from_banks_y_0;
        end
    end
    always @(*) begin
        fetched_1_d = fetched_1_q;
        if (advance) begin
            fetched_1_d = from_banks_y_1;
        end
    end
    always @(*) begin
        fetched_2_d = fetched_2_q;
        if (advance) begin
            fetched_2_d = from_banks_y_2;
        end
    end
    always @(*) begin
        fetched_3_d = fetched_3_q;
        if (advance) begin
            fetched_3_d = from_banks_y_3;
        end
    end
    always @(*) begin
        fetched_4_d = fetched_4_q;
        if (advance) begin
            fetched_4_d = from_banks_y_4;
        end
    end
    always @(*) begin
        fetched_5_d = fetched_5_q;
        if (advance) begin
            fetched_5_d = from_banks_y_5;
        end
    end
    always @(*) begin
        fetched_6_d = fetched_6_q;
        if (advance) begin
            fetched_6_d = from_banks_y_6;
        end
    end
    always @(*) begin
        fetched_7_d = fetched_7_q;
        if (advance) begin
            fetched_7_d = from_banks_y_7;
        end
    end

    spacelink_tc_decoder_ram #(.WIDTH(9), .ADDRESS(4), .CLOCKED(1'b1)) u_bank_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(bank_0_write),
        .write_address(bank_0_write_address),
        .write_data(bank_0_write_data),
        .read(bank_0_read),
        .read_address(bank_0_read_address),
        .read_data(bank_0_read_data)
    );
    spacelink_tc_decoder_ram #(.WIDTH(9), .ADDRESS(4), .CLOCKED(1'b1)) u_bank_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(bank_1_write),
        .write_address(bank_1_write_address),
        .write_data(bank_1_write_data),
        .read(bank_1_read),
        .read_address(bank_1_read_address),
        .read_data(bank_1_read_data)
    );
    spacelink_tc_decoder_ram #(.WIDTH(9), .ADDRESS(4), .CLOCKED(1'b1)) u_bank_2 (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(bank_2_write),
        .write_address(bank_2_write_address),
        .write_data(bank_2_write_data),
        .read(bank_2_read),
        .read_address(bank_2_read_address),
        .read_data(bank_2_read_data)
    );
    spacelink_tc_decoder_ram #(.WIDTH(9), .ADDRESS(4), .CLOCKED(1'b1)) u_bank_3 (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(bank_3_write),
        .write_address(bank_3_write_address),
        .write_data(bank_3_write_data),
        .read(bank_3_read),
        .read_address(bank_3_read_address),
        .read_data(bank_3_read_data)
    );
    spacelink_tc_decoder_ram #(.WIDTH(9), .ADDRESS(4), .CLOCKED(1'b1)) u_bank_4 (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(bank_4_write),
        .write_address(bank_4_write_address),
        .write_data(bank_4_write_data),
        .read(bank_4_read),
        .read_address(bank_4_read_address),
        .read_data(bank_4_read_data)
    );
    spacelink_tc_decoder_ram #(.WIDTH(9), .ADDRESS(4), .CLOCKED(1'b1)) u_bank_5 (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(bank_5_write),
        .write_address(bank_5_write_address),
        .write_data(bank_5_write_data),
        .read(bank_5_read),
        .read_address(bank_5_read_address),
        .read_data(bank_5_read_data)
    );
    spacelink_tc_decoder_ram #(.WIDTH(9), .ADDRESS(4), .CLOCKED(1'b1)) u_bank_6 (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(bank_6_write),
        .write_address(bank_6_write_address),
        .write_data(bank_6_write_data),
        .read(bank_6_read),
        .read_address(bank_6_read_address),
        .read_data(bank_6_read_data)
    );
    spacelink_tc_decoder_ram #(.WIDTH(9), .ADDRESS(4), .CLOCKED(1'b1)) u_bank_7 (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(bank_7_write),
        .write_address(bank_7_write_address),
        .write_data(bank_7_write_data),
        .read(bank_7_read),
        .read_address(bank_7_read_address),
        .read_data(bank_7_read_data)
    );
    spacelink_tc_decoder_rotator u_from_banks (
        .amount(from_banks_amount),
        .x_0(from_banks_x_0),
        .x_1(from_banks_x_1),
        .x_2(from_banks_x_2),
        .x_3(from_banks_x_3),
        .x_4(from_banks_x_4),
        .x_5(from_banks_x_5),
        .x_6(from_banks_x_6),
        .x_7(from_banks_x_7),
        .y_0(from_banks_y_0),
        .y_1(from_banks_y_1),
        .y_2(from_banks_y_2),
        .y_3(from_banks_y_3),
        .y_4(from_banks_y_4),
        .y_5(from_banks_y_5),
        .y_6(from_banks_y_6),
        .y_7(from_banks_y_7)
    );
    spacelink_tc_decoder_rotator u_to_banks (
        .amount(to_banks_amount),
        .x_0(to_banks_x_0),
        .x_1(to_banks_x_1),
        .x_2(to_banks_x_2),
        .x_3(to_banks_x_3),
        .x_4(to_banks_x_4),
        .x_5(to_banks_x_5),
        .x_6(to_banks_x_6),
        .x_7(to_banks_x_7),
        .y_0(to_banks_y_0),
        .y_1(to_banks_y_1),
        .y_2(to_banks_y_2),
        .y_3(to_banks_y_3),
        .y_4(to_banks_y_4),
        .y_5(to_banks_y_5),
        .y_6(to_banks_y_6),
        .y_7(to_banks_y_7)
    );
    spacelink_tc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_read_bank (.aclk(aclk), .aresetn(aresetn), .d(read_bank_d), .q(read_bank_q));
    spacelink_tc_decoder_register #(.WIDTH(9)) u_fetched_0 (.aclk(aclk), .aresetn(aresetn), .d(fetched_0_d), .q(fetched_0_q));
    spacelink_tc_decoder_register #(.WIDTH(9)) u_fetched_1 (.aclk(aclk), .aresetn(aresetn), .d(fetched_1_d), .q(fetched_1_q));
    spacelink_tc_decoder_register #(.WIDTH(9)) u_fetched_2 (.aclk(aclk), .aresetn(aresetn), .d(fetched_2_d), .q(fetched_2_q));
    spacelink_tc_decoder_register #(.WIDTH(9)) u_fetched_3 (.aclk(aclk), .aresetn(aresetn), .d(fetched_3_d), .q(fetched_3_q));
    spacelink_tc_decoder_register #(.WIDTH(9)) u_fetched_4 (.aclk(aclk), .aresetn(aresetn), .d(fetched_4_d), .q(fetched_4_q));
    spacelink_tc_decoder_register #(.WIDTH(9)) u_fetched_5 (.aclk(aclk), .aresetn(aresetn), .d(fetched_5_d), .q(fetched_5_q));
    spacelink_tc_decoder_register #(.WIDTH(9)) u_fetched_6 (.aclk(aclk), .aresetn(aresetn), .d(fetched_6_d), .q(fetched_6_q));
    spacelink_tc_decoder_register #(.WIDTH(9)) u_fetched_7 (.aclk(aclk), .aresetn(aresetn), .d(fetched_7_d), .q(fetched_7_q));
endmodule

// Rotates the lanes.
module spacelink_tc_decoder_rotator (
    input wire [2:0] amount,
    input wire [8:0] x_0,
    input wire [8:0] x_1,
    input wire [8:0] x_2,
    input wire [8:0] x_3,
    input wire [8:0] x_4,
    input wire [8:0] x_5,
    input wire [8:0] x_6,
    input wire [8:0] x_7,
    output wire [8:0] y_0,
    output wire [8:0] y_1,
    output wire [8:0] y_2,
    output wire [8:0] y_3,
    output wire [8:0] y_4,
    output wire [8:0] y_5,
    output wire [8:0] y_6,
    output wire [8:0] y_7
);
    wire [8:0] stage_0;
    wire [8:0] stage_1;
    wire [8:0] stage_2;
    wire [8:0] stage_3;
    wire [8:0] stage_4;
    wire [8:0] stage_5;
    wire [8:0] stage_6;
    wire [8:0] stage_7;
    reg [8:0] stage_8;
    reg [8:0] stage_9;
    reg [8:0] stage_10;
    reg [8:0] stage_11;
    reg [8:0] stage_12;
    reg [8:0] stage_13;
    reg [8:0] stage_14;
    reg [8:0] stage_15;
    reg [8:0] stage_16;
    reg [8:0] stage_17;
    reg [8:0] stage_18;
    reg [8:0] stage_19;
    reg [8:0] stage_20;
    reg [8:0] stage_21;
    reg [8:0] stage_22;
    reg [8:0] stage_23;
    reg [8:0] stage_24;
    reg [8:0] stage_25;
    reg [8:0] stage_26;
    reg [8:0] stage_27;
    reg [8:0] stage_28;
    reg [8:0] stage_29;
    reg [8:0] stage_30;
    reg [8:0] stage_31;

    assign y_0 = stage_24;
    assign y_1 = stage_25;
    assign y_2 = stage_26;
    assign y_3 = stage_27;
    assign y_4 = stage_28;
    assign y_5 = stage_29;
    assign y_6 = stage_30;
    assign y_7 = stage_31;
    assign stage_0 = x_0;
    assign stage_1 = x_1;
    assign stage_2 = x_2;
    assign stage_3 = x_3;
    assign stage_4 = x_4;
    assign stage_5 = x_5;
    assign stage_6 = x_6;
    assign stage_7 = x_7;
    always @(*) begin
        stage_8 = stage_0;
        if (amount[0]) begin
            stage_8 = stage_1;
        end
    end
    always @(*) begin
        stage_9 = stage_1;
        if (amount[0]) begin
            stage_9 = stage_2;
        end
    end
    always @(*) begin
        stage_10 = stage_2;
        if (amount[0]) begin
            stage_10 = stage_3;
        end
    end
    always @(*) begin
        stage_11 = stage_3;
        if (amount[0]) begin
            stage_11 = stage_4;
        end
    end
    always @(*) begin
        stage_12 = stage_4;
        if (amount[0]) begin
            stage_12 = stage_5;
        end
    end
    always @(*) begin
        stage_13 = stage_5;
        if (amount[0]) begin
            stage_13 = stage_6;
        end
    end
    always @(*) begin
        stage_14 = stage_6;
        if (amount[0]) begin
            stage_14 = stage_7;
        end
    end
    always @(*) begin
        stage_15 = stage_7;
        if (amount[0]) begin
            stage_15 = stage_0;
        end
    end
    always @(*) begin
        stage_16 = stage_8;
        if (amount[1]) begin
            stage_16 = stage_10;
        end
    end
    always @(*) begin
        stage_17 = stage_9;
        if (amount[1]) begin
            stage_17 = stage_11;
        end
    end
    always @(*) begin
        stage_18 = stage_10;
        if (amount[1]) begin
            stage_18 = stage_12;
        end
    end
    always @(*) begin
        stage_19 = stage_11;
        if (amount[1]) begin
            stage_19 = stage_13;
        end
    end
    always @(*) begin
        stage_20 = stage_12;
        if (amount[1]) begin
            stage_20 = stage_14;
        end
    end
    always @(*) begin
        stage_21 = stage_13;
        if (amount[1]) begin
            stage_21 = stage_15;
        end
    end
    always @(*) begin
        stage_22 = stage_14;
        if (amount[1]) begin
            stage_22 = stage_8;
        end
    end
    always @(*) begin
        stage_23 = stage_15;
        if (amount[1]) begin
            stage_23 = stage_9;
        end
    end
    always @(*) begin
        stage_24 = stage_16;
        if (amount[2]) begin
            stage_24 = stage_20;
        end
    end
    always @(*) begin
        stage_25 = stage_17;
        if (amount[2]) begin
            stage_25 = stage_21;
        end
    end
    always @(*) begin
        stage_26 = stage_18;
        if (amount[2]) begin
            stage_26 = stage_22;
        end
    end
    always @(*) begin
        stage_27 = stage_19;
        if (amount[2]) begin
            stage_27 = stage_23;
        end
    end
    always @(*) begin
        stage_28 = stage_20;
        if (amount[2]) begin
            stage_28 = stage_16;
        end
    end
    always @(*) begin
        stage_29 = stage_21;
        if (amount[2]) begin
            stage_29 = stage_17;
        end
    end
    always @(*) begin
        stage_30 = stage_22;
        if (amount[2]) begin
            stage_30 = stage_18;
        end
    end
    always @(*) begin
        stage_31 = stage_23;
        if (amount[2]) begin
            stage_31 = stage_19;
        end
    end
endmodule

// Walks the parity-check matrix, a group of rows at a time.
module spacelink_tc_decoder_schedule (
    input wire aclk,
    input wire aresetn,
    input wire running,
    output wire valid,
    output wire [5:0] number,
    output wire [6:0] variable
);
    wire [3:0] row;
    wire [4:0] entry;
    reg [5:0] count_d;
    wire [5:0] count_q;
    reg [3:0] rest_d;
    wire [3:0] rest_q;
    wire issued_d;
    wire issued_q;
    wire [5:0] issued_number_d;
    wire [5:0] issued_number_q;
    wire [2:0] column_d;
    wire [2:0] column_q;
    wire [3:0] shift_d;
    wire [3:0] shift_q;
    wire [250:0] whole_0 = 251'h605040303020100070504030202010007060403020101000706050302010000 /* columns */ >> {entry, 3'h0};
    wire [240:0] whole_1 = 241'h10e0d0009010003000b0e0f00010407000001000f0006000d00060e020700 /* shifts */ >> {entry, 3'h0};
    wire unused = &{whole_0[250:3], whole_1[240:4]};

    assign valid = issued_q;
    assign number = issued_number_q;
    assign variable = {column_q, row + shift_q};
    assign row = {3'h0, issued_number_q[3]};
    assign entry = {count_q[5:4], count_q[2:0]};
    always @(*) begin
        count_d = count_q;
        if (~running) begin
            count_d = 6'h00;
        end else if (~rest_q[3]) begin
            count_d = count_q + 6'h01;
        end
    end
    always @(*) begin
        if (~running) begin
            rest_d = 4'h0;
        end else if (rest_q[3]) begin
            rest_d = rest_q + 4'h1;
        end else begin
            rest_d = {&count_q[2:0], 3'h0};
        end
    end
    assign issued_d = running & ~rest_q[3];
    assign issued_number_d = count_q;
    assign column_d = whole_0[2:0];
    assign shift_d = whole_1[3:0];

    spacelink_tc_decoder_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tc_decoder_register #(.WIDTH(4), .RESETS(1'b1), .VALUE(4'h0)) u_rest (.aclk(aclk), .aresetn(aresetn), .d(rest_d), .q(rest_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_issued (.aclk(aclk), .aresetn(aresetn), .d(issued_d), .q(issued_q));
    spacelink_tc_decoder_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_issued_number (.aclk(aclk), .aresetn(aresetn), .d(issued_number_d), .q(issued_number_q));
    spacelink_tc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_column (.aclk(aclk), .aresetn(aresetn), .d(column_d), .q(column_q));
    spacelink_tc_decoder_register #(.WIDTH(4), .RESETS(1'b1), .VALUE(4'h0)) u_shift (.aclk(aclk), .aresetn(aresetn), .d(shift_d), .q(shift_q));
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
    output wire [6:0] index
);
    wire turns;
    reg nearly;
    reg next_is_single;
    reg [6:0] count_d;
    wire [6:0] count_q;
    reg check_d;
    wire check_q;
    reg last_d;
    wire last_q;

    assign checking = check_q;
    assign ending = last_q;
    assign index = count_q;
    assign turns = last_q | cut;
    always @(*) begin
        if (checking) begin
            nearly = &count_q[5:1];
        end else begin
            nearly = &count_q[6:1];
        end
    end
    always @(*) begin
        next_is_single = 1'b0;
        if (~checking) begin
            next_is_single = 1'b0;
        end
    end
    always @(*) begin
        count_d = count_q;
        if (restart) begin
            count_d = 7'h00;
        end else if (step) begin
            if (turns) begin
                count_d = 7'h00;
            end else begin
                count_d = count_q + 7'h01;
            end
        end
    end
    always @(*) begin
        check_d = check_q;
        if (restart) begin
            check_d = 1'b0;
        end else if (step) begin
            check_d = check_q ^ turns;
        end
    end
    always @(*) begin
        last_d = last_q;
        if (restart) begin
            last_d = 1'b0;
        end else if (step) begin
            last_d = (turns & next_is_single) | (~turns & nearly);
        end
    end

    spacelink_tc_decoder_register #(.WIDTH(7), .RESETS(1'b1), .VALUE(7'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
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

// Adds up the magnitude that disagrees with a sequence.
module spacelink_tc_decoder_correlator (
    input wire aclk,
    input wire aresetn,
    input wire clear,
    input wire valid,
    input wire [5:0] value,
    output wire is_start,
    output wire is_tail
);
    wire [4:0] size;
    reg [10:0] total_d;
    wire [10:0] total_q;
    reg [10:0] wrong_d;
    wire [10:0] wrong_q;
    reg [6:0] agreeing_d;
    wire [6:0] agreeing_q;

    assign is_start = (wrong_q <= {3'h0, total_q[10:3]}) & (agreeing_q >= 7'h2c /* enough */);
    assign is_tail = (wrong_q <= {4'h0, total_q[10:4]}) & (agreeing_q[6:1] >= 6'h2c /* enough */);
    assign size = value[4:0];
    always @(*) begin
        total_d = total_q;
        if (clear) begin
            total_d = 11'h000;
        end else if (valid) begin
            total_d = total_q + {6'h00, size};
        end
    end
    always @(*) begin
        wrong_d = wrong_q;
        if (clear) begin
            wrong_d = 11'h000;
        end else if (valid) begin
            if (value[5]) begin
                wrong_d = wrong_q + {6'h00, size};
            end
        end
    end
    always @(*) begin
        agreeing_d = agreeing_q;
        if (clear) begin
            agreeing_d = 7'h00;
        end else if (valid) begin
            if (~value[5]) begin
                if (|size) begin
                    agreeing_d = agreeing_q + 7'h01;
                end
            end
        end
    end

    spacelink_tc_decoder_register #(.WIDTH(11), .RESETS(1'b1), .VALUE(11'h0)) u_total (.aclk(aclk), .aresetn(aresetn), .d(total_d), .q(total_q));
    spacelink_tc_decoder_register #(.WIDTH(11), .RESETS(1'b1), .VALUE(11'h0)) u_wrong (.aclk(aclk), .aresetn(aresetn), .d(wrong_d), .q(wrong_q));
    spacelink_tc_decoder_register #(.WIDTH(7), .RESETS(1'b1), .VALUE(7'h0)) u_agreeing (.aclk(aclk), .aresetn(aresetn), .d(agreeing_d), .q(agreeing_q));
endmodule

// Keeps symbols until the receiver is done with them.
module spacelink_tc_decoder_symbol_buffer (
    input wire aclk,
    input wire aresetn,
    input wire channel_active,
    input wire [7:0] symbol,
    input wire symbol_valid,
    input wire passing,
    input wire [9:0] used,
    output wire valid,
    output wire [5:0] value,
    output wire [1:0] break_before,
    output wire starved,
    output wire [1:0] break_after,
    output wire [10:0] backlog,
    output wire active,
    output wire overrun
);
    wire full;
    wire [7:0] quantizer_symbol;
    wire [5:0] quantizer_value;
    wire arrived_d;
    wire arrived_q;
    wire [5:0] arrived_value_d;
    wire [5:0] arrived_value_q;
    wire activity_d;
    wire activity_q;
    reg [1:0] pending_d;
    wire [1:0] pending_q;
    wire dropped_d;
    wire dropped_q;
    wire ram_write;
    wire [10:0] ram_write_address;
    wire [7:0] ram_write_data;
    wire ram_read;
    wire [10:0] ram_read_address;
    wire [7:0] ram_read_data;
    reg [10:0] written_d;
    wire [10:0] written_q;
    wire [10:0] mark_d;
    wire [10:0] mark_q;
    reg [10:0] next_d;
    wire [10:0] next_q;
    wire [10:0] level_d;
    wire [10:0] level_q;
    reg [1:0] reading_d;
    wire [1:0] reading_q;
    wire [7:0] entry_d;
    wire [7:0] entry_q;

    assign valid = reading_q[1] & passing;
    assign value = entry_q[5:0];
    assign break_before = entry_q[7:6];
    assign starved = passing & ~ram_read & ~(|reading_q);
    assign break_after = pending_q;
    assign backlog = level_q;
    assign active = activity_q;
    assign overrun = dropped_q;
    assign full = &level_q[10:3];
    assign quantizer_symbol = symbol;
    assign arrived_d = symbol_valid & channel_active;
    assign arrived_value_d = quantizer_value;
    assign activity_d = channel_active;
    always @(*) begin
        if (ram_write) begin
            pending_d = 2'h0;
        end else begin
            pending_d = pending_q | {arrived_q, ~activity_q};
        end
    end
    assign dropped_d = arrived_q & full & ~pending_q[1];
    assign ram_write = arrived_q & ~full;
    assign ram_write_address = written_q;
    assign ram_write_data = {pending_q, arrived_value_q};
    assign ram_read = passing & (next_q != written_q);
    assign ram_read_address = next_q;
    always @(*) begin
        written_d = written_q;
        if (ram_write) begin
            written_d = written_q + 11'h001;
        end
    end
    assign mark_d = mark_q + {1'b0, used};
    always @(*) begin
        next_d = next_q;
        if (~passing) begin
            next_d = mark_q;
        end else if (ram_read) begin
            next_d = next_q + 11'h001;
        end
    end
    assign level_d = written_q - mark_q;
    always @(*) begin
        if (~passing) begin
            reading_d = 2'h0;
        end else begin
            reading_d = {reading_q[0], ram_read};
        end
    end
    assign entry_d = ram_read_data;

    spacelink_tc_decoder_quantizer u_quantizer (.symbol(quantizer_symbol), .value(quantizer_value));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_arrived (.aclk(aclk), .aresetn(aresetn), .d(arrived_d), .q(arrived_q));
    spacelink_tc_decoder_register #(.WIDTH(6)) u_arrived_value (.aclk(aclk), .aresetn(aresetn), .d(arrived_value_d), .q(arrived_value_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_activity (.aclk(aclk), .aresetn(aresetn), .d(activity_d), .q(activity_q));
    spacelink_tc_decoder_register #(.WIDTH(2), .RESETS(1'b1), .VALUE(2'h0)) u_pending (.aclk(aclk), .aresetn(aresetn), .d(pending_d), .q(pending_q));
    spacelink_tc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_dropped (.aclk(aclk), .aresetn(aresetn), .d(dropped_d), .q(dropped_q));
    spacelink_tc_decoder_ram #(.WIDTH(8), .ADDRESS(11), .CLOCKED(1'b1)) u_ram (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(ram_write),
        .write_address(ram_write_address),
        .write_data(ram_write_data),
        .read(ram_read),
        .read_address(ram_read_address),
        .read_data(ram_read_data)
    );
    spacelink_tc_decoder_register #(.WIDTH(11), .RESETS(1'b1), .VALUE(11'h0)) u_written (.aclk(aclk), .aresetn(aresetn), .d(written_d), .q(written_q));
    spacelink_tc_decoder_register #(.WIDTH(11), .RESETS(1'b1), .VALUE(11'h0)) u_mark (.aclk(aclk), .aresetn(aresetn), .d(mark_d), .q(mark_q));
    spacelink_tc_decoder_register #(.WIDTH(11), .RESETS(1'b1), .VALUE(11'h0)) u_next (.aclk(aclk), .aresetn(aresetn), .d(next_d), .q(next_q));
    spacelink_tc_decoder_register #(.WIDTH(11), .RESETS(1'b1), .VALUE(11'h0)) u_level (.aclk(aclk), .aresetn(aresetn), .d(level_d), .q(level_q));
    spacelink_tc_decoder_register #(.WIDTH(2), .RESETS(1'b1), .VALUE(2'h0)) u_reading (.aclk(aclk), .aresetn(aresetn), .d(reading_d), .q(reading_q));
    spacelink_tc_decoder_register #(.WIDTH(8)) u_entry (.aclk(aclk), .aresetn(aresetn), .d(entry_d), .q(entry_q));
endmodule

// Gives a soft symbol a sign and five bits of magnitude.
module spacelink_tc_decoder_quantizer (
    input wire [7:0] symbol,
    output wire [5:0] value
);
    reg [7:0] folded;
    reg rounds_up;
    reg [4:0] size;
    wire unused = &{folded[1:0], folded[7]};

    assign value = {symbol[7], size};
    always @(*) begin
        if (symbol[7]) begin
            folded = ~symbol;
        end else begin
            folded = symbol;
        end
    end
    always @(*) begin
        if (symbol[7]) begin
            rounds_up = ~(&symbol[1:0]);
        end else begin
            rounds_up = symbol[1];
        end
    end
    always @(*) begin
        size = folded[6:2];
        if (rounds_up & ~(&folded[6:2])) begin
            size = size + 5'h01;
        end
    end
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

// A shift register with no reset and no taps, so that it can become SRLs.
module spacelink_tc_decoder_delay_line #(
    parameter WIDTH = 1,
    parameter DEPTH = 1
) (
    input wire aclk,
    input wire aresetn,
    input wire shift,
    input wire live,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    reg [WIDTH*DEPTH-1:0] state;
    wire [WIDTH*DEPTH-1:0] shifted;
    wire unused = &{aresetn, live};

    assign {q, shifted} = {state, d};
    always @(posedge aclk) if (shift) state <= shifted;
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
