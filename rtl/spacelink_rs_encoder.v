// spacelink_rs_encoder: the rs_encoder core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Configuration:
//   --rs 223
//   --interleave 5
//   --frame-length 1115
//   --basis dual
//   --width 8
//   --tmr off
//
// Ports (one clock; the reset is synchronous and active low):
//   in    1  aclk
//   in    1  aresetn
//   in    8  s_axis_tdata
//   in    1  s_axis_tvalid
//   out   1  s_axis_tready
//   in    1  s_axis_tlast
//   out   8  m_axis_tdata
//   out   1  m_axis_tvalid
//   in    1  m_axis_tready
//   out   1  m_axis_tlast
//   out   1  length_error

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Appends interleaved Reed-Solomon check symbols to each frame.
module spacelink_rs_encoder (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    output wire length_error
);
    wire [7:0] rs_s_axis_tdata;
    wire rs_s_axis_tvalid;
    wire rs_s_axis_tready;
    wire rs_s_axis_tlast;
    wire [7:0] rs_m_axis_tdata;
    wire rs_m_axis_tvalid;
    wire rs_m_axis_tready;
    wire rs_m_axis_tlast;
    wire rs_length_error;

    assign s_axis_tready = rs_s_axis_tready;
    assign m_axis_tdata = rs_m_axis_tdata;
    assign m_axis_tvalid = rs_m_axis_tvalid;
    assign m_axis_tlast = rs_m_axis_tlast;
    assign length_error = rs_length_error;
    assign rs_s_axis_tdata = s_axis_tdata;
    assign rs_s_axis_tvalid = s_axis_tvalid;
    assign rs_s_axis_tlast = s_axis_tlast;
    assign rs_m_axis_tready = m_axis_tready;

    spacelink_rs_encoder_rs u_rs (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(rs_s_axis_tdata),
        .s_axis_tvalid(rs_s_axis_tvalid),
        .s_axis_tready(rs_s_axis_tready),
        .s_axis_tlast(rs_s_axis_tlast),
        .m_axis_tdata(rs_m_axis_tdata),
        .m_axis_tvalid(rs_m_axis_tvalid),
        .m_axis_tready(rs_m_axis_tready),
        .m_axis_tlast(rs_m_axis_tlast),
        .length_error(rs_length_error)
    );
endmodule

// Feeds frames through the Reed-Solomon dividers.
module spacelink_rs_encoder_rs (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    output wire length_error
);
    wire [7:0] symbols;
    wire ready;
    wire step;
    wire ends;
    wire [7:0] framer_s_axis_tdata;
    wire framer_s_axis_tvalid;
    wire framer_s_axis_tready;
    wire framer_s_axis_tlast;
    wire [7:0] framer_m_axis_tdata;
    wire framer_m_axis_tvalid;
    wire framer_m_axis_tready;
    wire framer_m_axis_tlast;
    wire framer_checking;
    wire framer_length_error;
    wire framer_will_offer;
    wire lane_0_step;
    wire lane_0_live;
    wire lane_0_checking;
    wire [7:0] lane_0_data;
    wire [7:0] lane_0_symbol;
    reg live_d;
    wire live_q;
    wire unused = &{framer_will_offer};

    assign s_axis_tready = framer_s_axis_tready;
    assign m_axis_tdata = symbols;
    assign m_axis_tvalid = framer_m_axis_tvalid & live_q;
    assign m_axis_tlast = ends;
    assign length_error = framer_length_error;
    assign symbols = lane_0_symbol;
    assign ready = m_axis_tready | ~live_q;
    assign step = framer_m_axis_tvalid & ready;
    assign ends = framer_m_axis_tlast;
    assign framer_s_axis_tdata = s_axis_tdata;
    assign framer_s_axis_tvalid = s_axis_tvalid;
    assign framer_s_axis_tlast = s_axis_tlast;
    assign framer_m_axis_tready = ready;
    assign lane_0_step = step;
    assign lane_0_live = live_q;
    assign lane_0_checking = framer_checking;
    assign lane_0_data = framer_m_axis_tdata;
    always @(*) begin
        live_d = live_q;
        if (framer_m_axis_tvalid & ends) begin
            live_d = 1'b1;
        end
    end

    spacelink_rs_encoder_framer u_framer (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(framer_s_axis_tdata),
        .s_axis_tvalid(framer_s_axis_tvalid),
        .s_axis_tready(framer_s_axis_tready),
        .s_axis_tlast(framer_s_axis_tlast),
        .m_axis_tdata(framer_m_axis_tdata),
        .m_axis_tvalid(framer_m_axis_tvalid),
        .m_axis_tready(framer_m_axis_tready),
        .m_axis_tlast(framer_m_axis_tlast),
        .checking(framer_checking),
        .length_error(framer_length_error),
        .will_offer(framer_will_offer)
    );
    spacelink_rs_encoder_octet_divider u_lane_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(lane_0_step),
        .live(lane_0_live),
        .checking(lane_0_checking),
        .data(lane_0_data),
        .symbol(lane_0_symbol)
    );
    spacelink_rs_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_live (.aclk(aclk), .aresetn(aresetn), .d(live_d), .q(live_q));
endmodule

// Reed-Solomon division, a symbol in each clock.
module spacelink_rs_encoder_octet_divider (
    input wire aclk,
    input wire aresetn,
    input wire step,
    input wire live,
    input wire checking,
    input wire [7:0] data,
    output reg [7:0] symbol
);
    wire [255:0] remainder;
    wire [7:0] to_terms_x;
    wire [16:0] to_terms_y;
    reg [16:0] terms_d;
    wire [16:0] terms_q;
    wire [16:0] summands_0_x;
    wire [255:0] summands_0_y;
    wire [16:0] summands_1_x;
    wire [255:0] summands_1_y;
    wire [16:0] summands_2_x;
    wire [255:0] summands_2_y;
    wire lower_shift;
    wire lower_live;
    wire [247:0] lower_d;
    wire [247:0] lower_q;
    wire highest_shift;
    wire highest_live;
    wire [7:0] highest_d;
    wire [7:0] highest_q;

    always @(*) begin
        if (checking) begin
            symbol = highest_q;
        end else begin
            symbol = data;
        end
    end
    assign remainder = {lower_q, 8'h00} ^ summands_0_y ^ summands_1_y ^ summands_2_y;
    assign to_terms_x = data ^ highest_q;
    always @(*) begin
        terms_d = terms_q;
        if (step & checking) begin
            terms_d = 17'h00000;
        end else if (step) begin
            terms_d = to_terms_y;
        end
    end
    assign summands_0_x = terms_q;
    assign summands_1_x = terms_q;
    assign summands_2_x = terms_q;
    assign lower_shift = step;
    assign lower_live = live;
    assign lower_d = remainder[247:0];
    assign highest_shift = step;
    assign highest_live = live;
    assign highest_d = remainder[255:248];

    spacelink_rs_encoder_linear u_to_terms (.x(to_terms_x), .y(to_terms_y));
    spacelink_rs_encoder_register #(.WIDTH(17), .RESETS(1'b1), .VALUE(17'h0)) u_terms (.aclk(aclk), .aresetn(aresetn), .d(terms_d), .q(terms_q));
    spacelink_rs_encoder_linear_2 u_summands_0 (.x(summands_0_x), .y(summands_0_y));
    spacelink_rs_encoder_linear_3 u_summands_1 (.x(summands_1_x), .y(summands_1_y));
    spacelink_rs_encoder_linear_4 u_summands_2 (.x(summands_2_x), .y(summands_2_y));
    spacelink_rs_encoder_delay u_lower (
        .aclk(aclk),
        .aresetn(aresetn),
        .shift(lower_shift),
        .live(lower_live),
        .d(lower_d),
        .q(lower_q)
    );
    spacelink_rs_encoder_delay_2 u_highest (
        .aclk(aclk),
        .aresetn(aresetn),
        .shift(highest_shift),
        .live(highest_live),
        .d(highest_d),
        .q(highest_q)
    );
endmodule

// Delays a word by a fixed number of shifts.
module spacelink_rs_encoder_delay_2 (
    input wire aclk,
    input wire aresetn,
    input wire shift,
    input wire live,
    input wire [7:0] d,
    output wire [7:0] q
);
    wire [7:0] early;
    wire line_0_shift;
    wire line_0_live;
    wire [7:0] line_0_d;
    wire [7:0] line_0_q;

    assign q = line_0_q;
    assign early = d;
    assign line_0_shift = shift;
    assign line_0_live = live;
    assign line_0_d = early;

    spacelink_rs_encoder_delay_line #(.WIDTH(8), .DEPTH(4)) u_line_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .shift(line_0_shift),
        .live(line_0_live),
        .d(line_0_d),
        .q(line_0_q)
    );
endmodule

// Delays a word by a fixed number of shifts.
module spacelink_rs_encoder_delay (
    input wire aclk,
    input wire aresetn,
    input wire shift,
    input wire live,
    input wire [247:0] d,
    output wire [247:0] q
);
    wire [247:0] early;
    wire [5:0] address;
    wire ring_0_write;
    wire [2:0] ring_0_write_address;
    wire [247:0] ring_0_write_data;
    wire ring_0_read;
    wire [2:0] ring_0_read_address;
    wire [247:0] ring_0_read_data;
    wire slot_0_step;
    wire slot_0_cut;
    wire slot_0_restart;
    wire slot_0_checking;
    wire slot_0_ending;
    wire [2:0] slot_0_index;
    wire unused = &{address[5:3], slot_0_checking};

    assign q = early;
    assign early = ring_0_read_data;
    assign address = {3'h0, slot_0_index[2:1], slot_0_index[0] & (slot_0_index[0] | slot_0_ending)};
    assign ring_0_write = shift;
    assign ring_0_write_address = address[2:0];
    assign ring_0_write_data = d;
    assign ring_0_read = live;
    assign ring_0_read_address = address[2:0];
    assign slot_0_step = shift;
    assign slot_0_cut = 1'b0;
    assign slot_0_restart = 1'b0;

    spacelink_rs_encoder_ram #(.WIDTH(248), .ADDRESS(3), .CLOCKED(1'b0)) u_ring_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(ring_0_write),
        .write_address(ring_0_write_address),
        .write_data(ring_0_write_data),
        .read(ring_0_read),
        .read_address(ring_0_read_address),
        .read_data(ring_0_read_data)
    );
    spacelink_rs_encoder_phases_2 u_slot_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(slot_0_step),
        .cut(slot_0_cut),
        .restart(slot_0_restart),
        .checking(slot_0_checking),
        .ending(slot_0_ending),
        .index(slot_0_index)
    );
endmodule

// Counts the beats of a block's data and check parts.
module spacelink_rs_encoder_phases_2 (
    input wire aclk,
    input wire aresetn,
    input wire step,
    input wire cut,
    input wire restart,
    output wire checking,
    output wire ending,
    output wire [2:0] index
);
    wire turns;
    wire nearly;
    reg [2:0] kept;
    reg [2:0] count_d;
    wire [2:0] count_q;
    reg check_d;
    wire check_q;
    reg last_d;
    wire last_q;

    assign checking = 1'b0;
    assign ending = last_q;
    assign index = count_q;
    assign turns = last_q | cut;
    assign nearly = &count_q[1:0];
    always @(*) begin
        kept = 3'h7;
        if (turns) begin
            kept = 3'h0;
        end
    end
    always @(*) begin
        count_d = count_q;
        if (restart) begin
            count_d = 3'h0;
        end else if (step) begin
            count_d = (count_q + 3'h1) & kept;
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

    spacelink_rs_encoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_rs_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_rs_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// A linear map over GF(2).
module spacelink_rs_encoder_linear_4 (
    input wire [16:0] x,
    output wire [255:0] y
);
    wire unused = &{x[2:0], x[16]};

    assign y = {
        13'h0000,
        x[7],
        1'b0,
        x[5],
        x[10],
        x[11:10],
        x[7],
        2'h0,
        x[11],
        5'h00,
        x[11],
        1'b0,
        x[12],
        1'b0,
        x[8],
        6'h00,
        x[8],
        1'b0,
        x[11],
        x[7:6],
        1'b0,
        x[4:3],
        2'h0,
        x[5],
        3'h0,
        x[12],
        x[9],
        x[10],
        x[8],
        1'b0,
        x[13],
        2'h0,
        x[8],
        x[13],
        x[13],
        x[11],
        x[12],
        x[12],
        1'b0,
        x[11],
        x[7:6],
        1'b0,
        x[11],
        1'b0,
        x[11],
        9'h000,
        x[11],
        x[11],
        x[11],
        x[9],
        x[10],
        x[13],
        x[9],
        1'b0,
        x[10],
        x[14],
        1'b0,
        x[11:10],
        x[11:10],
        x[7],
        2'h0,
        x[11],
        1'b0,
        x[10],
        x[15],
        1'b0,
        x[9],
        x[10],
        x[7:6],
        1'b0,
        x[9],
        x[12],
        x[7:5],
        5'h00,
        x[11],
        1'b0,
        x[11],
        3'h0,
        x[9],
        x[12],
        x[7:5],
        3'h0,
        x[10],
        x[15],
        1'b0,
        x[9],
        x[10],
        x[7:6],
        1'b0,
        x[10],
        x[11:10],
        x[7],
        2'h0,
        x[11],
        1'b0,
        x[10],
        x[13],
        x[9],
        1'b0,
        x[10],
        x[14],
        1'b0,
        x[11],
        4'h0,
        x[11],
        x[11],
        x[11],
        x[9],
        x[11],
        1'b0,
        x[11],
        5'h00,
        x[11],
        x[12],
        x[12],
        1'b0,
        x[11],
        x[7:6],
        1'b0,
        x[8],
        1'b0,
        x[13],
        2'h0,
        x[8],
        x[13],
        x[13],
        1'b0,
        x[5],
        3'h0,
        x[12],
        x[9],
        x[10],
        1'b0,
        x[11],
        x[7:6],
        1'b0,
        x[4:3],
        1'b0,
        x[8],
        6'h00,
        x[8],
        4'h0,
        x[11],
        1'b0,
        x[12],
        1'b0,
        x[10],
        x[11:10],
        x[7],
        2'h0,
        x[11],
        6'h00,
        x[7],
        1'b0,
        x[5],
        16'h0000
    };
endmodule

// A linear map over GF(2).
module spacelink_rs_encoder_linear_3 (
    input wire [16:0] x,
    output wire [255:0] y
);
    wire unused = &{x[0]};

    assign y = {
        x[15],
        x[9],
        x[15],
        x[16],
        x[12],
        x[14],
        x[14],
        x[16],
        x[5:1],
        x[6],
        x[10],
        x[4],
        x[7],
        x[9],
        x[1],
        x[6],
        x[15],
        x[16],
        x[6],
        x[16],
        x[16],
        x[11],
        x[9],
        x[12],
        x[9],
        x[15],
        x[10],
        1'b0,
        x[5],
        x[7:6],
        1'b0,
        x[4:3],
        1'b0,
        x[4],
        x[8],
        x[8],
        x[6:5],
        x[10],
        x[3:2],
        x[14],
        x[10],
        x[4],
        1'b0,
        x[14],
        x[9],
        x[7:6],
        x[9],
        x[4],
        x[16],
        x[10],
        x[15],
        x[9],
        x[4:3],
        x[11:10],
        x[6],
        x[9:8],
        x[8],
        x[6:5],
        x[10],
        x[6],
        x[16],
        x[3],
        x[11],
        1'b0,
        x[14],
        x[8],
        5'h00,
        x[6],
        x[10],
        x[3],
        x[7],
        x[9:8],
        x[6],
        x[16],
        x[9],
        x[10],
        x[13],
        x[8:7],
        x[9],
        x[1],
        x[6],
        x[15],
        x[16],
        x[6],
        x[16],
        x[8],
        x[10],
        x[10],
        x[6],
        x[8],
        x[5:4],
        x[10],
        x[7],
        x[11],
        x[3:1],
        x[7:5],
        x[15],
        x[16],
        x[6],
        x[16],
        x[3],
        x[11],
        1'b0,
        x[14],
        x[7],
        x[11],
        x[3:1],
        x[7:5],
        x[8],
        x[10],
        x[10],
        x[6],
        x[8],
        x[5:4],
        x[10],
        x[7],
        x[9],
        x[1],
        x[6],
        x[15],
        x[16],
        x[6],
        x[16],
        x[9:8],
        x[6],
        x[16],
        x[9],
        x[10],
        x[13],
        x[8],
        4'h0,
        x[6],
        x[10],
        x[3],
        x[7:6],
        x[16],
        x[3],
        x[11],
        1'b0,
        x[14],
        x[8],
        1'b0,
        x[10],
        x[6],
        x[9:8],
        x[8],
        x[6:5],
        x[10],
        x[4],
        x[16],
        x[10],
        x[15],
        x[9],
        x[4:3],
        x[11:10],
        x[4],
        1'b0,
        x[14],
        x[9],
        x[7:6],
        x[9:8],
        x[8],
        x[6:5],
        x[10],
        x[3:2],
        x[14],
        x[5],
        x[7:6],
        1'b0,
        x[4:3],
        1'b0,
        x[4],
        x[16],
        x[11],
        x[9],
        x[12],
        x[9],
        x[15],
        x[10],
        1'b0,
        x[7],
        x[9],
        x[1],
        x[6],
        x[15],
        x[16],
        x[6],
        x[16],
        x[5:1],
        x[6],
        x[10],
        x[4],
        x[15],
        x[9],
        x[15],
        x[16],
        x[12],
        x[14],
        x[14],
        x[16],
        8'h00
    };
endmodule

// A linear map over GF(2).
module spacelink_rs_encoder_linear_2 (
    input wire [16:0] x,
    output wire [255:0] y
);
    assign y = {
        x[5],
        x[5],
        x[11],
        x[2],
        x[6],
        x[10],
        x[8],
        x[1],
        x[4:0],
        x[4],
        x[6],
        x[2],
        x[2],
        x[8],
        x[0],
        x[2],
        x[10],
        x[11],
        x[3],
        x[14],
        x[0],
        x[3],
        x[7],
        x[11],
        x[3:2],
        x[9:8],
        x[0],
        x[5:4],
        x[10],
        x[2:1],
        x[14],
        x[0],
        x[2],
        x[5],
        x[5:4],
        x[4],
        x[2:1],
        x[1],
        x[6],
        x[2],
        x[12],
        x[3],
        x[8],
        x[5],
        x[3],
        x[8],
        x[0],
        x[3],
        x[4],
        x[13],
        x[1],
        x[3],
        x[0],
        x[1],
        x[9],
        x[2],
        x[5],
        x[2],
        x[5],
        x[5:4],
        x[4:3],
        x[14],
        x[1],
        x[9],
        x[15],
        x[5],
        x[0],
        x[16],
        x[3:0],
        x[4],
        x[4],
        x[2:1],
        x[8],
        x[3],
        x[1],
        x[15],
        x[6],
        x[8],
        x[8],
        x[4],
        x[2],
        x[8],
        x[0],
        x[2],
        x[10],
        x[11],
        x[3],
        x[14],
        x[2],
        x[9:8],
        x[5],
        x[0],
        x[2:0],
        x[6:5],
        x[2:0],
        x[6:4],
        x[10],
        x[11],
        x[3],
        x[14],
        x[1],
        x[9],
        x[15],
        x[5],
        x[6:5],
        x[2:0],
        x[6:4],
        x[2],
        x[9:8],
        x[5],
        x[0],
        x[2:0],
        x[2],
        x[8],
        x[0],
        x[2],
        x[10],
        x[11],
        x[3],
        x[14],
        x[8],
        x[3],
        x[1],
        x[15],
        x[6],
        x[8],
        x[8],
        x[4:0],
        x[4],
        x[4],
        x[2:1],
        x[3],
        x[14],
        x[1],
        x[9],
        x[15],
        x[5],
        x[0],
        x[16],
        x[9],
        x[2],
        x[5],
        x[2],
        x[5],
        x[5:4],
        x[4],
        x[0],
        x[3],
        x[4],
        x[13],
        x[1],
        x[3],
        x[0],
        x[1],
        x[6],
        x[2],
        x[12],
        x[3],
        x[8],
        x[5],
        x[3],
        x[8],
        x[2],
        x[5],
        x[5:4],
        x[4],
        x[2:1],
        x[1:0],
        x[5:4],
        x[10],
        x[2:1],
        x[14],
        x[0],
        x[0],
        x[3],
        x[7],
        x[11],
        x[3:2],
        x[9:8],
        x[2],
        x[8],
        x[0],
        x[2],
        x[10],
        x[11],
        x[3],
        x[14],
        x[4:0],
        x[4],
        x[6],
        x[2],
        x[5],
        x[5],
        x[11],
        x[2],
        x[6],
        x[10],
        x[8],
        x[1],
        x[7:0]
    };
endmodule

// A linear map over GF(2).
module spacelink_rs_encoder_linear (
    input wire [7:0] x,
    output wire [16:0] y
);
    assign y = {
        ^{x[7], x[5:4]},
        ^{x[6], x[3], x[1]},
        ^{x[2], x[0]},
        ^{x[6:5], x[2]},
        ^{x[4:3], x[1]},
        ^{x[7], x[0]},
        ^{x[5], x[3]},
        ^{x[4], x[2], x[0]},
        ^{x[7:6], x[1]},
        x
    };
endmodule

// Gives every frame the configured length.
module spacelink_rs_encoder_framer (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    output wire checking,
    output wire length_error,
    output wire will_offer
);
    wire room;
    wire offered;
    wire taken;
    wire generating;
    wire phases_step;
    wire phases_cut;
    wire phases_restart;
    wire phases_checking;
    wire phases_ending;
    wire [10:0] phases_index;
    wire padding_d;
    wire padding_q;
    wire dropping_d;
    wire dropping_q;
    wire error_d;
    wire error_q;
    reg [7:0] data_d;
    wire [7:0] data_q;
    reg check_d;
    wire check_q;
    reg last_d;
    wire last_q;
    reg full_d;
    wire full_q;
    wire unused = &{phases_index};

    assign s_axis_tready = dropping_q | (room & ~generating);
    assign m_axis_tdata = data_q;
    assign m_axis_tvalid = full_q;
    assign m_axis_tlast = last_q;
    assign checking = check_q;
    assign length_error = error_q;
    assign will_offer = offered | ~room;
    assign room = ~full_q | m_axis_tready;
    assign offered = generating | (s_axis_tvalid & ~dropping_q);
    assign taken = s_axis_tvalid & room & ~generating & ~dropping_q;
    assign generating = phases_checking | padding_q;
    assign phases_step = offered & room;
    assign phases_cut = 1'b0;
    assign phases_restart = 1'b0;
    assign padding_d = (taken & ~phases_ending & s_axis_tlast) | (padding_q & ~(room & phases_ending));
    assign dropping_d = (taken & phases_ending & ~s_axis_tlast) | (dropping_q & ~(s_axis_tvalid & s_axis_tlast));
    assign error_d = taken & (s_axis_tlast ^ phases_ending);
    always @(*) begin
        data_d = data_q;
        if (room) begin
            data_d = s_axis_tdata;
            if (padding_q) begin
                data_d = 8'h00;
            end
        end
    end
    always @(*) begin
        check_d = check_q;
        if (room) begin
            check_d = phases_checking;
        end
    end
    always @(*) begin
        last_d = last_q;
        if (room) begin
            last_d = phases_ending & phases_checking;
        end
    end
    always @(*) begin
        full_d = full_q;
        if (room) begin
            full_d = offered;
        end
    end

    spacelink_rs_encoder_phases u_phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(phases_step),
        .cut(phases_cut),
        .restart(phases_restart),
        .checking(phases_checking),
        .ending(phases_ending),
        .index(phases_index)
    );
    spacelink_rs_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_padding (.aclk(aclk), .aresetn(aresetn), .d(padding_d), .q(padding_q));
    spacelink_rs_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_rs_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_error (.aclk(aclk), .aresetn(aresetn), .d(error_d), .q(error_q));
    spacelink_rs_encoder_register #(.WIDTH(8)) u_data (.aclk(aclk), .aresetn(aresetn), .d(data_d), .q(data_q));
    spacelink_rs_encoder_register #(.WIDTH(1)) u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_rs_encoder_register #(.WIDTH(1)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
    spacelink_rs_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
endmodule

// Counts the beats of a block's data and check parts.
module spacelink_rs_encoder_phases (
    input wire aclk,
    input wire aresetn,
    input wire step,
    input wire cut,
    input wire restart,
    output wire checking,
    output wire ending,
    output wire [10:0] index
);
    wire turns;
    reg nearly;
    reg next_is_single;
    reg [10:0] count_d;
    wire [10:0] count_q;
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
            nearly = &{count_q[7], count_q[4:1]};
        end else begin
            nearly = &{count_q[10], count_q[6], count_q[4:3], count_q[0]};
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
            count_d = 11'h000;
        end else if (step) begin
            if (turns) begin
                count_d = 11'h000;
            end else begin
                count_d = count_q + 11'h001;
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

    spacelink_rs_encoder_register #(.WIDTH(11), .RESETS(1'b1), .VALUE(11'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_rs_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h1)) u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_rs_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Flip-flops, with a synchronous reset if RESETS is set.
module spacelink_rs_encoder_register #(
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
module spacelink_rs_encoder_delay_line #(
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
module spacelink_rs_encoder_ram #(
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
