// spacelink_tc_transmitter: the tc_transmitter core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Configuration:
//   --code bch
//   --randomizer on
//   --fill plain
//   --tail 1995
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

// Turns each packet of frames into a CLTU.
module spacelink_tc_transmitter (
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
    wire [7:0] randomizer_s_axis_tdata;
    wire randomizer_s_axis_tvalid;
    wire randomizer_s_axis_tready;
    wire randomizer_s_axis_tlast;
    wire [7:0] randomizer_m_axis_tdata;
    wire randomizer_m_axis_tvalid;
    wire randomizer_m_axis_tready;
    wire randomizer_m_axis_tlast;
    wire [7:0] filler_s_axis_tdata;
    wire filler_s_axis_tvalid;
    wire filler_s_axis_tready;
    wire filler_s_axis_tlast;
    wire [7:0] filler_m_axis_tdata;
    wire filler_m_axis_tvalid;
    wire filler_m_axis_tready;
    wire filler_m_axis_tlast;
    wire [7:0] filled_s_axis_tdata;
    wire filled_s_axis_tvalid;
    wire filled_s_axis_tready;
    wire filled_s_axis_tlast;
    wire [7:0] filled_m_axis_tdata;
    wire filled_m_axis_tvalid;
    wire filled_m_axis_tready;
    wire filled_m_axis_tlast;
    wire [7:0] parity_s_axis_tdata;
    wire parity_s_axis_tvalid;
    wire parity_s_axis_tready;
    wire parity_s_axis_tlast;
    wire [7:0] parity_m_axis_tdata;
    wire parity_m_axis_tvalid;
    wire parity_m_axis_tready;
    wire parity_m_axis_tlast;
    wire [7:0] skid_s_axis_tdata;
    wire skid_s_axis_tvalid;
    wire skid_s_axis_tready;
    wire skid_s_axis_tlast;
    wire [7:0] skid_m_axis_tdata;
    wire skid_m_axis_tvalid;
    wire skid_m_axis_tready;
    wire skid_m_axis_tlast;
    wire [7:0] envelope_s_axis_tdata;
    wire envelope_s_axis_tvalid;
    wire envelope_s_axis_tready;
    wire envelope_s_axis_tlast;
    wire [7:0] envelope_m_axis_tdata;
    wire envelope_m_axis_tvalid;
    wire envelope_m_axis_tready;
    wire envelope_m_axis_tlast;
    wire [7:0] out_s_axis_tdata;
    wire out_s_axis_tvalid;
    wire out_s_axis_tready;
    wire out_s_axis_tlast;
    wire [7:0] out_m_axis_tdata;
    wire out_m_axis_tvalid;
    wire out_m_axis_tready;
    wire out_m_axis_tlast;

    assign s_axis_tready = randomizer_s_axis_tready;
    assign m_axis_tdata = out_m_axis_tdata;
    assign m_axis_tvalid = out_m_axis_tvalid;
    assign m_axis_tlast = out_m_axis_tlast;
    assign randomizer_s_axis_tdata = s_axis_tdata;
    assign randomizer_s_axis_tvalid = s_axis_tvalid;
    assign randomizer_s_axis_tlast = s_axis_tlast;
    assign randomizer_m_axis_tready = filler_s_axis_tready;
    assign filler_s_axis_tdata = randomizer_m_axis_tdata;
    assign filler_s_axis_tvalid = randomizer_m_axis_tvalid;
    assign filler_s_axis_tlast = randomizer_m_axis_tlast;
    assign filler_m_axis_tready = filled_s_axis_tready;
    assign filled_s_axis_tdata = filler_m_axis_tdata;
    assign filled_s_axis_tvalid = filler_m_axis_tvalid;
    assign filled_s_axis_tlast = filler_m_axis_tlast;
    assign filled_m_axis_tready = parity_s_axis_tready;
    assign parity_s_axis_tdata = filled_m_axis_tdata;
    assign parity_s_axis_tvalid = filled_m_axis_tvalid;
    assign parity_s_axis_tlast = filled_m_axis_tlast;
    assign parity_m_axis_tready = skid_s_axis_tready;
    assign skid_s_axis_tdata = parity_m_axis_tdata;
    assign skid_s_axis_tvalid = parity_m_axis_tvalid;
    assign skid_s_axis_tlast = parity_m_axis_tlast;
    assign skid_m_axis_tready = envelope_s_axis_tready;
    assign envelope_s_axis_tdata = skid_m_axis_tdata;
    assign envelope_s_axis_tvalid = skid_m_axis_tvalid;
    assign envelope_s_axis_tlast = skid_m_axis_tlast;
    assign envelope_m_axis_tready = out_s_axis_tready;
    assign out_s_axis_tdata = envelope_m_axis_tdata;
    assign out_s_axis_tvalid = envelope_m_axis_tvalid;
    assign out_s_axis_tlast = envelope_m_axis_tlast;
    assign out_m_axis_tready = m_axis_tready;

    spacelink_tc_transmitter_linear_stage u_randomizer (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(randomizer_s_axis_tdata),
        .s_axis_tvalid(randomizer_s_axis_tvalid),
        .s_axis_tready(randomizer_s_axis_tready),
        .s_axis_tlast(randomizer_s_axis_tlast),
        .m_axis_tdata(randomizer_m_axis_tdata),
        .m_axis_tvalid(randomizer_m_axis_tvalid),
        .m_axis_tready(randomizer_m_axis_tready),
        .m_axis_tlast(randomizer_m_axis_tlast)
    );
    spacelink_tc_transmitter_filler u_filler (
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
    spacelink_tc_transmitter_pipe u_filled (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(filled_s_axis_tdata),
        .s_axis_tvalid(filled_s_axis_tvalid),
        .s_axis_tready(filled_s_axis_tready),
        .s_axis_tlast(filled_s_axis_tlast),
        .m_axis_tdata(filled_m_axis_tdata),
        .m_axis_tvalid(filled_m_axis_tvalid),
        .m_axis_tready(filled_m_axis_tready),
        .m_axis_tlast(filled_m_axis_tlast)
    );
    spacelink_tc_transmitter_bch_parity u_parity (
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
    spacelink_tc_transmitter_skid u_skid (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(skid_s_axis_tdata),
        .s_axis_tvalid(skid_s_axis_tvalid),
        .s_axis_tready(skid_s_axis_tready),
        .s_axis_tlast(skid_s_axis_tlast),
        .m_axis_tdata(skid_m_axis_tdata),
        .m_axis_tvalid(skid_m_axis_tvalid),
        .m_axis_tready(skid_m_axis_tready),
        .m_axis_tlast(skid_m_axis_tlast)
    );
    spacelink_tc_transmitter_envelope u_envelope (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(envelope_s_axis_tdata),
        .s_axis_tvalid(envelope_s_axis_tvalid),
        .s_axis_tready(envelope_s_axis_tready),
        .s_axis_tlast(envelope_s_axis_tlast),
        .m_axis_tdata(envelope_m_axis_tdata),
        .m_axis_tvalid(envelope_m_axis_tvalid),
        .m_axis_tready(envelope_m_axis_tready),
        .m_axis_tlast(envelope_m_axis_tlast)
    );
    spacelink_tc_transmitter_pipe u_out (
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

// Puts fixed sequences around each packet.
module spacelink_tc_transmitter_envelope (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output reg [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output reg m_axis_tlast
);
    reg fixed_ends;
    reg [3:0] index_d;
    wire [3:0] index_q;
    reg passing_d;
    wire passing_q;
    reg closing_d;
    wire closing_q;
    wire [78:0] whole_0 = 79'h79c5c5c5c5c5c5c590eb /* sequence */ >> {index_q, 3'h0};
    wire unused = &{whole_0[78:8]};

    assign s_axis_tready = m_axis_tready & passing_q;
    always @(*) begin
        if (passing_q) begin
            m_axis_tdata = s_axis_tdata;
        end else begin
            m_axis_tdata = whole_0[7:0];
        end
    end
    assign m_axis_tvalid = s_axis_tvalid | closing_q;
    always @(*) begin
        if (passing_q) begin
            m_axis_tlast = 1'b0;
        end else begin
            m_axis_tlast = closing_q & fixed_ends;
        end
    end
    always @(*) begin
        if (closing_q) begin
            fixed_ends = &{index_q[3], index_q[0]};
        end else begin
            fixed_ends = index_q[0];
        end
    end
    always @(*) begin
        index_d = index_q;
        if (m_axis_tvalid & m_axis_tready) begin
            if (~passing_q) begin
                if (fixed_ends & closing_q) begin
                    index_d = 4'h0;
                end else begin
                    index_d = index_q + 4'h1;
                end
            end
        end
    end
    always @(*) begin
        passing_d = passing_q;
        if (m_axis_tvalid & m_axis_tready) begin
            if (passing_q) begin
                passing_d = ~s_axis_tlast & ~closing_q;
            end else if (fixed_ends & closing_q) begin
                passing_d = 1'b0;
            end else begin
                passing_d = fixed_ends;
            end
        end
    end
    always @(*) begin
        closing_d = closing_q;
        if (m_axis_tvalid & m_axis_tready) begin
            if (passing_q) begin
                closing_d = s_axis_tlast;
            end else if (fixed_ends & closing_q) begin
                closing_d = 1'b0;
            end
        end
    end

    spacelink_tc_transmitter_register #(.WIDTH(4), .RESETS(1'b1), .VALUE(4'h0)) u_index (.aclk(aclk), .aresetn(aresetn), .d(index_d), .q(index_q));
    spacelink_tc_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_passing (.aclk(aclk), .aresetn(aresetn), .d(passing_d), .q(passing_q));
    spacelink_tc_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_closing (.aclk(aclk), .aresetn(aresetn), .d(closing_d), .q(closing_q));
endmodule

// A register in a stream's ready path.
module spacelink_tc_transmitter_skid (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output reg [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output reg m_axis_tlast
);
    wire [7:0] data_d;
    wire [7:0] data_q;
    wire last_d;
    wire last_q;
    wire empty_d;
    wire empty_q;

    assign s_axis_tready = empty_q;
    always @(*) begin
        if (empty_q) begin
            m_axis_tdata = s_axis_tdata;
        end else begin
            m_axis_tdata = data_q;
        end
    end
    assign m_axis_tvalid = s_axis_tvalid | ~empty_q;
    always @(*) begin
        if (empty_q) begin
            m_axis_tlast = s_axis_tlast;
        end else begin
            m_axis_tlast = last_q;
        end
    end
    assign data_d = m_axis_tdata;
    assign last_d = m_axis_tlast;
    assign empty_d = m_axis_tready | ~m_axis_tvalid;

    spacelink_tc_transmitter_register #(.WIDTH(8)) u_data (.aclk(aclk), .aresetn(aresetn), .d(data_d), .q(data_q));
    spacelink_tc_transmitter_register #(.WIDTH(1)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
    spacelink_tc_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h1)) u_empty (.aclk(aclk), .aresetn(aresetn), .d(empty_d), .q(empty_q));
endmodule

// Divides by the BCH generator polynomial and sends the remainder.
module spacelink_tc_transmitter_bch_parity (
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

    spacelink_tc_transmitter_phases_2 u_phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(phases_step),
        .cut(phases_cut),
        .restart(phases_restart),
        .checking(phases_checking),
        .ending(phases_ending),
        .index(phases_index)
    );
    spacelink_tc_transmitter_register #(.WIDTH(7), .RESETS(1'b1), .VALUE(7'h0)) u_remainder (.aclk(aclk), .aresetn(aresetn), .d(remainder_d), .q(remainder_q));
    spacelink_tc_transmitter_linear_3 u_divide (.x(divide_x), .y(divide_y));
    spacelink_tc_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_packet_ends (.aclk(aclk), .aresetn(aresetn), .d(packet_ends_d), .q(packet_ends_q));
endmodule

// A linear map over GF(2).
module spacelink_tc_transmitter_linear_3 (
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
module spacelink_tc_transmitter_phases_2 (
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

    spacelink_tc_transmitter_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tc_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_tc_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// A register in a stream's forward path.
module spacelink_tc_transmitter_pipe (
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

    spacelink_tc_transmitter_register #(.WIDTH(8)) u_data (.aclk(aclk), .aresetn(aresetn), .d(data_d), .q(data_q));
    spacelink_tc_transmitter_register #(.WIDTH(1)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
    spacelink_tc_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
endmodule

// Completes the last codeword of each packet.
module spacelink_tc_transmitter_filler (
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

    spacelink_tc_transmitter_phases u_place (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(place_step),
        .cut(place_cut),
        .restart(place_restart),
        .checking(place_checking),
        .ending(place_ending),
        .index(place_index)
    );
    spacelink_tc_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_filling (.aclk(aclk), .aresetn(aresetn), .d(filling_d), .q(filling_q));
endmodule

// Counts the beats of a block's data and check parts.
module spacelink_tc_transmitter_phases (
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

    spacelink_tc_transmitter_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tc_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_tc_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// A linear shift-register circuit that takes a beat in each clock.
module spacelink_tc_transmitter_linear_stage (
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
    wire [15:0] known;
    wire step;
    wire restart;
    reg [7:0] memory_0_d;
    wire [7:0] memory_0_q;
    wire [15:0] to_output_x;
    wire [7:0] to_output_y;
    wire [15:0] to_memory_0_x;
    wire [7:0] to_memory_0_y;

    assign s_axis_tready = m_axis_tready;
    assign m_axis_tdata = to_output_y;
    assign m_axis_tvalid = s_axis_tvalid;
    assign m_axis_tlast = s_axis_tlast;
    assign known = {memory_0_q, s_axis_tdata};
    assign step = s_axis_tvalid & m_axis_tready;
    assign restart = s_axis_tlast;
    always @(*) begin
        memory_0_d = memory_0_q;
        if (step & restart) begin
            memory_0_d = 8'hff /* start */;
        end else if (step) begin
            memory_0_d = to_memory_0_y;
        end
    end
    assign to_output_x = known;
    assign to_memory_0_x = known;

    spacelink_tc_transmitter_register #(.WIDTH(8), .RESETS(1'b1), .VALUE(8'hff)) u_memory_0 (.aclk(aclk), .aresetn(aresetn), .d(memory_0_d), .q(memory_0_q));
    spacelink_tc_transmitter_linear u_to_output (.x(to_output_x), .y(to_output_y));
    spacelink_tc_transmitter_linear_2 u_to_memory_0 (.x(to_memory_0_x), .y(to_memory_0_y));
endmodule

// A linear map over GF(2).
module spacelink_tc_transmitter_linear_2 (
    input wire [15:0] x,
    output wire [7:0] y
);
    wire unused = &{x[7:0]};

    assign y = {
        ^{x[14], x[9:8]},
        ^{x[15], x[11:9]},
        ^{x[14], x[10:8]},
        ^{x[15], x[11:10]},
        ^{x[14], x[10:9]},
        ^{x[13], x[9:8]},
        ^{x[15], x[13:9]},
        ^{x[14], x[12:8]}
    };
endmodule

// A linear map over GF(2).
module spacelink_tc_transmitter_linear (
    input wire [15:0] x,
    output wire [7:0] y
);
    assign y = {
        ^x[8:7],
        ^{x[9], x[6]},
        ^{x[10], x[5]},
        ^{x[11], x[4]},
        ^{x[12], x[3]},
        ^{x[13], x[2]},
        ^{x[14], x[1]},
        ^{x[15], x[0]}
    };
endmodule

// Flip-flops, with a synchronous reset if RESETS is set.
module spacelink_tc_transmitter_register #(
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
