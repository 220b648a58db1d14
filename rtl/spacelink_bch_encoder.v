// spacelink_bch_encoder: the bch_encoder core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Configuration:
//   --codeword-bits 64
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

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Cuts each packet into BCH codewords.
module spacelink_bch_encoder (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    wire [7:0] filler_s_axis_tdata;
    wire filler_s_axis_tvalid;
    wire filler_s_axis_tready;
    wire filler_s_axis_tlast;
    wire [7:0] filler_m_axis_tdata;
    wire filler_m_axis_tvalid;
    wire filler_m_axis_tready;
    wire filler_m_axis_tlast;
    wire [7:0] parity_s_axis_tdata;
    wire parity_s_axis_tvalid;
    wire parity_s_axis_tready;
    wire parity_s_axis_tlast;
    wire [7:0] parity_m_axis_tdata;
    wire parity_m_axis_tvalid;
    wire parity_m_axis_tready;
    wire parity_m_axis_tlast;
    wire [7:0] out_s_axis_tdata;
    wire out_s_axis_tvalid;
    wire out_s_axis_tready;
    wire out_s_axis_tlast;
    wire [7:0] out_m_axis_tdata;
    wire out_m_axis_tvalid;
    wire out_m_axis_tready;
    wire out_m_axis_tlast;

    assign s_axis_tready = filler_s_axis_tready;
    assign m_axis_tdata = out_m_axis_tdata;
    assign m_axis_tvalid = out_m_axis_tvalid;
    assign m_axis_tlast = out_m_axis_tlast;
    assign filler_s_axis_tdata = s_axis_tdata;
    assign filler_s_axis_tvalid = s_axis_tvalid;
    assign filler_s_axis_tlast = s_axis_tlast;
    assign filler_m_axis_tready = parity_s_axis_tready;
    assign parity_s_axis_tdata = filler_m_axis_tdata;
    assign parity_s_axis_tvalid = filler_m_axis_tvalid;
    assign parity_s_axis_tlast = filler_m_axis_tlast;
    assign parity_m_axis_tready = out_s_axis_tready;
    assign out_s_axis_tdata = parity_m_axis_tdata;
    assign out_s_axis_tvalid = parity_m_axis_tvalid;
    assign out_s_axis_tlast = parity_m_axis_tlast;
    assign out_m_axis_tready = m_axis_tready;

    spacelink_bch_encoder_filler u_filler (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(filler_s_axis_tdata),
        .s_axis_tvalid(filler_s_axis_tvalid),
        .s_axis_tready(filler_s_axis_tready),
        .s_axis_tlast(filler_s_axis_tlast),
        .m_axis_tdata(filler_m_axis_tdata),
        .m_axis_tvalid(filler_m_axis_tvalid),
        .m_axis_tready(filler_m_axis_tready),
        .m_axis_tlast(filler_m_axis_tlast)
    );
    spacelink_bch_encoder_bch_parity u_parity (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(parity_s_axis_tdata),
        .s_axis_tvalid(parity_s_axis_tvalid),
        .s_axis_tready(parity_s_axis_tready),
        .s_axis_tlast(parity_s_axis_tlast),
        .m_axis_tdata(parity_m_axis_tdata),
        .m_axis_tvalid(parity_m_axis_tvalid),
        .m_axis_tready(parity_m_axis_tready),
        .m_axis_tlast(parity_m_axis_tlast)
    );
    spacelink_bch_encoder_pipe u_out (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(out_s_axis_tdata),
        .s_axis_tvalid(out_s_axis_tvalid),
        .s_axis_tready(out_s_axis_tready),
        .s_axis_tlast(out_s_axis_tlast),
        .m_axis_tdata(out_m_axis_tdata),
        .m_axis_tvalid(out_m_axis_tvalid),
        .m_axis_tready(out_m_axis_tready),
        .m_axis_tlast(out_m_axis_tlast)
    );
endmodule

// A register in a stream's forward path.
module spacelink_bch_encoder_pipe (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    reg [7:0] data_d;
    wire [7:0] data_q;
    reg last_d;
    wire last_q;
    reg full_d;
    wire full_q;

    assign s_axis_tready = ~full_q | m_axis_tready;
    assign m_axis_tdata = data_q;
    assign m_axis_tvalid = full_q;
    assign m_axis_tlast = last_q;
    always @(*) begin
        data_d = data_q;
        if (s_axis_tready) begin
            data_d = s_axis_tdata;
        end
    end
    always @(*) begin
        last_d = last_q;
        if (s_axis_tready) begin
            last_d = s_axis_tlast;
        end
    end
    always @(*) begin
        full_d = full_q;
        if (s_axis_tready) begin
            full_d = s_axis_tvalid;
        end
    end

    spacelink_bch_encoder_register #(.WIDTH(8)) u_data (.aclk(aclk), .aresetn(aresetn), .d(data_d), .q(data_q));
    spacelink_bch_encoder_register #(.WIDTH(1)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
    spacelink_bch_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
endmodule

// Divides by the BCH generator polynomial and sends the remainder.
module spacelink_bch_encoder_bch_parity (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output reg [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    wire [7:0] check;
    wire phases_step;
    wire phases_cut;
    wire phases_restart;
    wire phases_checking;
    wire phases_ending;
    wire [2:0] phases_index;
    reg [6:0] remainder_d;
    wire [6:0] remainder_q;
    wire [14:0] divide_x;
    wire [6:0] divide_y;
    reg packet_ends_d;
    wire packet_ends_q;
    wire unused = &{phases_index};

    assign s_axis_tready = m_axis_tready & ~phases_checking;
    always @(*) begin
        m_axis_tdata = s_axis_tdata;
        if (phases_checking) begin
            m_axis_tdata = ~check;
        end
    end
    assign m_axis_tvalid = s_axis_tvalid | phases_checking;
    assign m_axis_tlast = packet_ends_q & phases_checking & phases_ending;
    assign check = {remainder_q, 1'b1};
    assign phases_step = m_axis_tvalid & m_axis_tready;
    assign phases_cut = s_axis_tlast & ~phases_checking;
    assign phases_restart = 1'b0;
    always @(*) begin
        remainder_d = remainder_q;
        if (phases_step) begin
            if (~phases_checking) begin
                remainder_d = divide_y;
            end else begin
                remainder_d = 7'h00;
            end
        end
    end
    assign divide_x = {s_axis_tdata, remainder_q};
    always @(*) begin
        packet_ends_d = packet_ends_q;
        if (phases_step) begin
            if (~phases_checking) begin
                packet_ends_d = s_axis_tlast;
            end
        end
    end

    spacelink_bch_encoder_phases_2 u_phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(phases_step),
        .cut(phases_cut),
        .restart(phases_restart),
        .checking(phases_checking),
        .ending(phases_ending),
        .index(phases_index)
    );
    spacelink_bch_encoder_register #(.WIDTH(7), .RESETS(1'b1), .VALUE(7'h0)) u_remainder (.aclk(aclk), .aresetn(aresetn), .d(remainder_d), .q(remainder_q));
    spacelink_bch_encoder_linear u_divide (.x(divide_x), .y(divide_y));
    spacelink_bch_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_packet_ends (.aclk(aclk), .aresetn(aresetn), .d(packet_ends_d), .q(packet_ends_q));
endmodule

// A linear map over GF(2).
module spacelink_bch_encoder_linear (
    input wire [14:0] x,
    output wire [6:0] y
);
    assign y = {
        ^{x[14:12], x[10:4], x[2:0]},
        ^{x[11:10], x[3:2]},
        ^{x[14], x[10:9], x[6], x[2:1]},
        ^{x[13], x[9:8], x[5], x[1:0]},
        ^{x[14], x[12], x[8:6], x[4], x[0]},
        ^{x[14], x[12:8], x[6], x[4:0]},
        ^{x[14:13], x[11:5], x[3:0]}
    };
endmodule

// Counts the beats of a block's data and check parts.
module spacelink_bch_encoder_phases_2 (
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
    reg nearly;
    reg next_is_single;
    reg [2:0] kept;
    reg [2:0] count_d;
    wire [2:0] count_q;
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
            nearly = 1'b1;
        end else begin
            nearly = &{count_q[2], count_q[0]};
        end
    end
    always @(*) begin
        next_is_single = 1'b0;
        if (~checking) begin
            next_is_single = 1'b1;
        end
    end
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

    spacelink_bch_encoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_bch_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_bch_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Completes the last codeword of each packet.
module spacelink_bch_encoder_filler (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output reg [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    wire place_step;
    wire place_cut;
    wire place_restart;
    wire place_checking;
    wire place_ending;
    wire [2:0] place_index;
    reg filling_d;
    wire filling_q;
    wire unused = &{place_checking, place_index[2:1]};

    assign s_axis_tready = m_axis_tready & ~filling_q;
    always @(*) begin
        if (~filling_q) begin
            m_axis_tdata = s_axis_tdata;
        end else if (place_index[0]) begin
            m_axis_tdata = 8'h55 /* odd_beat */;
        end else begin
            m_axis_tdata = 8'h55 /* even_beat */;
        end
    end
    assign m_axis_tvalid = s_axis_tvalid | filling_q;
    assign m_axis_tlast = (s_axis_tlast | filling_q) & place_ending;
    assign place_step = m_axis_tvalid & m_axis_tready;
    assign place_cut = 1'b0;
    assign place_restart = 1'b0;
    always @(*) begin
        filling_d = filling_q;
        if (place_step) begin
            filling_d = (s_axis_tlast | filling_q) & ~place_ending;
        end
    end

    spacelink_bch_encoder_phases u_place (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(place_step),
        .cut(place_cut),
        .restart(place_restart),
        .checking(place_checking),
        .ending(place_ending),
        .index(place_index)
    );
    spacelink_bch_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_filling (.aclk(aclk), .aresetn(aresetn), .d(filling_d), .q(filling_q));
endmodule

// Counts the beats of a block's data and check parts.
module spacelink_bch_encoder_phases (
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
    assign nearly = &{count_q[2], count_q[0]};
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

    spacelink_bch_encoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_bch_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_bch_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Flip-flops, with a synchronous reset if RESETS is set.
module spacelink_bch_encoder_register #(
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

`default_nettype wire
/* verilator lint_on DECLFILENAME */
