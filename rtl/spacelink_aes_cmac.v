// spacelink_aes_cmac: the aes_cmac core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Computes the AES-256 CMAC of each message.
// It implements NIST SP 800-38B and FIPS 197.
//
// Configuration:
//   --tmr off
//
// The modules follow in top-down order, and the register and memory modules come last. All state is in those last
// modules; every other module is combinational logic around them. A register x is an instance u_x, with the value x_q
// and the next value x_d. An upset is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Computes the AES-256 CMAC of each message.
//
// Splits each packet into its key and its message, and passes those to the cipher.
module spacelink_aes_cmac (
    // The only clock.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    // The reset: synchronous and active low. One cycle is enough.
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,
    // One packet for each message: the 32 octets of the key, and then the message, which may be empty.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input wire [7:0] s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input wire s_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
    output wire s_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
    input wire s_axis_tlast,
    // One packet for each message: the 16 octets of its tag.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire [7:0] m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
    input wire m_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
    output wire m_axis_tlast,
    // High for one cycle for a packet that ends inside its key. It gives no output.
    output wire length_error
);
    // The number of the setup's last octet.
    localparam [4:0] LAST_SETUP = 5'd31;
    // The key is taken, and with GCM the IV and the length of the additional data.
    localparam [1:0] PART_SETUP = 2'd0;
    // The text is taken.
    localparam [1:0] PART_TEXT = 2'd2;
    // The tag is given.
    localparam [1:0] PART_TAG = 2'd3;

    // High when an octet of the input is taken.
    wire takes;
    // High when the cipher can take a step, and the output register has room for its result.
    wire can_step;
    // Ports of u_cipher.
    wire cipher_restarts;
    reg cipher_step;
    reg cipher_closes;
    wire [31:0] cipher_key_word;
    wire [2:0] cipher_key_index;
    wire cipher_is_ready;
    wire [7:0] cipher_mask;
    // The key, with its first octet highest.
    reg [255:0] key_d;
    wire [255:0] key_q;
    // The part of the packet's processing.
    reg [1:0] part_d;
    wire [1:0] part_q;
    // The number of octets so far in the setup, in the text of GCM or in the tag.
    reg [4:0] count_d;
    wire [4:0] count_q;
    // High if the latest octet that was taken is the last of its packet.
    reg has_ended_d;
    wire has_ended_q;
    // High while the rest of a text that is too long is dropped.
    reg is_dropping_d;
    wire is_dropping_q;
    // High for one cycle for a packet of a wrong length.
    reg error_d;
    wire error_q;
    // The output octet; valid while `full` is high.
    reg [7:0] octet_d;
    wire [7:0] octet_q;
    // High if the output octet is the last of its packet.
    reg last_d;
    wire last_q;
    // High while an octet waits for the consumer.
    reg full_d;
    wire full_q;

    assign can_step = cipher_is_ready & ~full_q;
    assign s_axis_tready = (part_q == PART_SETUP) | ((part_q != PART_TAG) & can_step & ~has_ended_q & ~has_ended_q);
    assign takes = s_axis_tvalid & s_axis_tready;

    always @(*) begin
        has_ended_d = has_ended_q;
        if (takes) begin
            has_ended_d = s_axis_tlast;
        end
    end

    assign cipher_restarts = part_q == PART_SETUP;
    assign cipher_key_word = key_q[{~cipher_key_index, 5'd0} +: 32];

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    always @(*) begin
        key_d = key_q;
        part_d = part_q;
        count_d = count_q;
        is_dropping_d = is_dropping_q;
        octet_d = octet_q;
        last_d = last_q;
        cipher_step = takes;
        cipher_closes = 1'b0;
        error_d = 1'b0;
        full_d = full_q & ~m_axis_tready;
        case (part_q)
            PART_SETUP: begin
                if (takes & is_dropping_q) begin
                    is_dropping_d = ~s_axis_tlast;
                end else if (takes) begin
                    count_d = count_q + 5'd1;
                    key_d = {key_q[247:0], s_axis_tdata};
                    if ((count_q & LAST_SETUP) == LAST_SETUP) begin
                        count_d = 5'd0;
                        part_d = PART_TEXT;
                    end else if (s_axis_tlast) begin
                        count_d = 5'd0;
                        error_d = 1'b1;
                    end
                end
            end
            PART_TAG: begin
                cipher_step = can_step;
                if (can_step) begin
                    octet_d = cipher_mask;
                    last_d = &count_q[3:0];
                    full_d = 1'b1;
                    count_d = count_q + 5'd1;
                    if (&count_q[3:0]) begin
                        count_d = 5'd0;
                        part_d = PART_SETUP;
                    end
                end
            end
            default: begin
                cipher_closes = has_ended_q & cipher_is_ready;
                if (cipher_closes) begin
                    count_d = 5'd0;
                    part_d = part_q + 2'd1;
                    is_dropping_d = 1'b0;
                    error_d = is_dropping_d;
                end
            end
        endcase
    end

    assign m_axis_tdata = octet_q;
    assign m_axis_tvalid = full_q;
    assign m_axis_tlast = last_q;
    assign length_error = error_q;

    spacelink_aes_cmac_data_register #(.WIDTH(256)) u_key (.aclk(aclk), .d(key_d), .q(key_q));
    spacelink_aes_cmac_register #(.WIDTH(2), .RESET(2'h0))
        u_part (.aclk(aclk), .aresetn(aresetn), .d(part_d), .q(part_q));
    spacelink_aes_cmac_register #(.WIDTH(5), .RESET(5'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_aes_cmac_register #(.WIDTH(1), .RESET(1'h0))
        u_has_ended (.aclk(aclk), .aresetn(aresetn), .d(has_ended_d), .q(has_ended_q));
    spacelink_aes_cmac_register #(.WIDTH(1), .RESET(1'h0))
        u_is_dropping (.aclk(aclk), .aresetn(aresetn), .d(is_dropping_d), .q(is_dropping_q));
    spacelink_aes_cmac_register #(.WIDTH(1), .RESET(1'h0))
        u_error (.aclk(aclk), .aresetn(aresetn), .d(error_d), .q(error_q));
    spacelink_aes_cmac_data_register #(.WIDTH(8)) u_octet (.aclk(aclk), .d(octet_d), .q(octet_q));
    spacelink_aes_cmac_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
    spacelink_aes_cmac_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));

    // Holds the algorithm that the options have chosen: AES-256 CMAC or GCM.
    spacelink_aes_cmac_cipher u_cipher (
        .aclk(aclk),
        .aresetn(aresetn),
        .restarts(cipher_restarts),
        .step(cipher_step),
        .closes(cipher_closes),
        .octet(s_axis_tdata),
        .key_word(cipher_key_word),
        .key_index(cipher_key_index),
        .is_ready(cipher_is_ready),
        .mask(cipher_mask)
    );
endmodule

// Holds the algorithm that the options have chosen: AES-256 CMAC or GCM.
//
// With CMAC, the user gives the message, closes it, and takes the tag. With GCM, the message has two sections, the
// additional data and the text, and the user closes each.
module spacelink_aes_cmac_cipher (
    input wire aclk,
    input wire aresetn,
    // High to begin a new message. The key must not change after that.
    input wire restarts,
    // High for one cycle to give an octet of the message, or to take an octet of the tag. It needs `is_ready`.
    input wire step,
    // High for one cycle to end a section of the message. It needs `is_ready`.
    input wire closes,
    // With `step`: the octet of the message.
    input wire [7:0] octet,
    // The word of the key that `key_index` selects.
    input wire [31:0] key_word,
    // The number of a word of the key. Word 0 has the key's first octet in its highest bits.
    output wire [2:0] key_index,
    // High while a step or the end of a section can be taken. It is low in the cycle after each step.
    output wire is_ready,
    // With `is_ready`: the next octet of the tag, or with GCM the octet to add to the text.
    output wire [7:0] mask
);
    // Computes the AES-256 CMAC of a message (NIST SP 800-38B).
    spacelink_aes_cmac_cmac u_cmac (
        .aclk(aclk),
        .aresetn(aresetn),
        .restarts(restarts),
        .step(step),
        .closes(closes),
        .octet(octet),
        .key_word(key_word),
        .key_index(key_index),
        .is_ready(is_ready),
        .tag(mask)
    );
endmodule

// Computes the AES-256 CMAC of a message (NIST SP 800-38B).
//
// A block of the message is gathered while the previous one is encrypted. It goes to the cipher only once the next
// octet or the end has come, because a subkey is added to the last block.
module spacelink_aes_cmac_cmac (
    input wire aclk,
    input wire aresetn,
    // High to begin a new message. The key must not change after that.
    input wire restarts,
    // High for one cycle to give an octet of the message, or to take an octet of the tag. It needs `is_ready`.
    input wire step,
    // High for one cycle to end the message. It needs `is_ready`.
    input wire closes,
    // With `step`: the octet of the message.
    input wire [7:0] octet,
    // The word of the key that `key_index` selects.
    input wire [31:0] key_word,
    // The number of a word of the key.
    output wire [2:0] key_index,
    // High while a step or the end can be taken. It is low in the cycle after each.
    output reg is_ready,
    // With `is_ready`, after the end of the message: the next octet of the tag.
    output wire [7:0] tag
);
    localparam [7:0] DOUBLED_REDUCTION = 8'd14;
    localparam [7:0] REDUCTION = 8'd135;
    // The exchange gives the cipher a block of zeros.
    localparam [1:0] STAGE_ZEROS = 2'd0;
    // The exchange takes the encrypted zeros, from which the subkeys are derived.
    localparam [1:0] STAGE_SUBKEY = 2'd1;
    // The exchange gives the cipher a block of the message.
    localparam [1:0] STAGE_MESSAGE = 2'd2;
    // The exchange takes the tag.
    localparam [1:0] STAGE_TAG = 2'd3;

    // High while `gathered` holds a whole block.
    wire is_full;
    // High when an octet of the message or of its padding enters `gathered`.
    wire gathers;
    // High when the cipher can take a step.
    wire can_move;
    // The two bits of the encrypted zeros that follow `subkey_front`.
    reg [1:0] next_bits;
    // The next octet of the subkey.
    reg [7:0] subkey;
    // Ports of u_aes.
    wire aes_is_exchanging;
    wire [3:0] aes_index;
    // The block of the message that is being gathered.
    wire gathered_shift;
    reg [7:0] gathered_d;
    wire [7:0] gathered_q;
    // The octets of the encrypted zeros after the one in `subkey_front`.
    wire subkey_rest_shift;
    wire [7:0] subkey_rest_q;
    // The next octet of the encrypted zeros.
    reg [7:0] subkey_front_d;
    wire [7:0] subkey_front_q;
    // The first two bits of the encrypted zeros.
    reg [1:0] subkey_top_d;
    wire [1:0] subkey_top_q;
    // What the next exchange with the cipher does.
    reg [1:0] stage_d;
    wire [1:0] stage_q;
    // The number of octets in `gathered`.
    reg [4:0] filled_d;
    wire [4:0] filled_q;
    // The octet that waits for room in `gathered`.
    reg [7:0] held_d;
    wire [7:0] held_q;
    // High while `held` waits.
    reg is_pending_d;
    wire is_pending_q;
    // High once the message has ended.
    reg is_closed_d;
    wire is_closed_q;
    // High once the last block has had an octet of padding.
    reg is_padded_d;
    wire is_padded_q;
    // High once the message's first block has gone to the cipher.
    reg is_chained_d;
    wire is_chained_q;
    // High for one cycle for each step of an exchange.
    reg moves_d;
    wire moves_q;
    // With `moves`: the octet for the cipher.
    reg [7:0] fed_d;
    wire [7:0] fed_q;

    assign is_full = filled_q[4];
    assign gathers = ~is_full & (is_pending_q | is_closed_q);
    assign can_move = aes_is_exchanging & ~moves_q;

    always @(*) begin
        stage_d = stage_q;
        filled_d = filled_q;
        is_padded_d = is_padded_q;
        is_chained_d = is_chained_q;
        case (stage_q)
            STAGE_MESSAGE: begin
                moves_d = can_move & is_full & (is_pending_q | is_closed_q);
            end
            STAGE_TAG: begin
                moves_d = step;
            end
            default: begin
                moves_d = can_move;
            end
        endcase
        is_pending_d = step | (is_pending_q & is_full);
        is_closed_d = closes | is_closed_q;
        if (gathers) begin
            filled_d = filled_q + 5'd1;
            is_padded_d = is_closed_q;
        end
        if (moves_q & (&aes_index)) begin
            if (stage_q == STAGE_MESSAGE) begin
                filled_d = 5'd0;
                is_chained_d = 1'b1;
                if (is_closed_q) begin
                    stage_d = STAGE_TAG;
                end
            end else if (stage_q != STAGE_TAG) begin
                stage_d = stage_q + 2'd1;
            end
        end
        if (restarts) begin
            stage_d = STAGE_ZEROS;
            filled_d = 5'd0;
            is_pending_d = 1'b0;
            is_closed_d = 1'b0;
            is_padded_d = 1'b0;
            is_chained_d = 1'b0;
            moves_d = 1'b0;
        end
    end

    always @(*) begin
        is_ready = ~is_pending_q & ~is_closed_q;
        case (stage_q)
            STAGE_TAG: begin
                is_ready = can_move;
            end
            default: ;
        endcase
    end

    always @(*) begin
        held_d = held_q;
        if (step) begin
            held_d = octet;
        end
    end

    assign gathered_shift = gathers | (moves_q & (stage_q == STAGE_MESSAGE));

    always @(*) begin
        gathered_d = held_q;
        if (is_closed_q) begin
            // The padding is a one, and then zeros.
            gathered_d = {~is_padded_q, 7'd0};
        end
    end

    // The subkey is the encrypted zeros times x in GF(2^128), or times x^2 if the last block is padded (6.1).
    assign subkey_rest_shift = moves_q & ((stage_q == STAGE_SUBKEY) | ((stage_q == STAGE_MESSAGE) & is_closed_q));

    always @(*) begin
        subkey_front_d = subkey_front_q;
        if (subkey_rest_shift) begin
            subkey_front_d = subkey_rest_q;
        end
    end

    always @(*) begin
        subkey_top_d = subkey_top_q;
        if (~(|aes_index)) begin
            subkey_top_d = subkey_front_q[7:6];
        end
    end

    always @(*) begin
        next_bits = subkey_rest_q[7:6];
        if (&aes_index) begin
            next_bits = 2'd0;
        end
    end

    always @(*) begin
        subkey = {subkey_front_q[6:0], next_bits[1]};
        if (is_padded_q) begin
            subkey = {subkey_front_q[5:0], next_bits};
            if ((aes_index == 4'd14) & subkey_top_q[1]) begin
                subkey = subkey ^ 8'd1;
            end
            if ((&aes_index) & subkey_top_q[1]) begin
                subkey = subkey ^ DOUBLED_REDUCTION;
            end
            if ((&aes_index) & subkey_top_q[0]) begin
                subkey = subkey ^ REDUCTION;
            end
        end else if ((&aes_index) & subkey_top_q[1]) begin
            subkey = subkey ^ REDUCTION;
        end
    end

    always @(*) begin
        fed_d = gathered_q;
        if (is_chained_q) begin
            fed_d = fed_d ^ tag;
        end
        if (is_closed_q) begin
            fed_d = fed_d ^ subkey;
        end
        if (stage_q != STAGE_MESSAGE) begin
            fed_d = 8'd0;
        end
    end

    spacelink_aes_cmac_data_register #(.WIDTH(8)) u_subkey_front (.aclk(aclk), .d(subkey_front_d), .q(subkey_front_q));
    spacelink_aes_cmac_data_register #(.WIDTH(2)) u_subkey_top (.aclk(aclk), .d(subkey_top_d), .q(subkey_top_q));
    spacelink_aes_cmac_register #(.WIDTH(2), .RESET(2'h0))
        u_stage (.aclk(aclk), .aresetn(aresetn), .d(stage_d), .q(stage_q));
    spacelink_aes_cmac_register #(.WIDTH(5), .RESET(5'h0))
        u_filled (.aclk(aclk), .aresetn(aresetn), .d(filled_d), .q(filled_q));
    spacelink_aes_cmac_data_register #(.WIDTH(8)) u_held (.aclk(aclk), .d(held_d), .q(held_q));
    spacelink_aes_cmac_register #(.WIDTH(1), .RESET(1'h0))
        u_is_pending (.aclk(aclk), .aresetn(aresetn), .d(is_pending_d), .q(is_pending_q));
    spacelink_aes_cmac_register #(.WIDTH(1), .RESET(1'h0))
        u_is_closed (.aclk(aclk), .aresetn(aresetn), .d(is_closed_d), .q(is_closed_q));
    spacelink_aes_cmac_register #(.WIDTH(1), .RESET(1'h0))
        u_is_padded (.aclk(aclk), .aresetn(aresetn), .d(is_padded_d), .q(is_padded_q));
    spacelink_aes_cmac_register #(.WIDTH(1), .RESET(1'h0))
        u_is_chained (.aclk(aclk), .aresetn(aresetn), .d(is_chained_d), .q(is_chained_q));
    spacelink_aes_cmac_register #(.WIDTH(1), .RESET(1'h0))
        u_moves (.aclk(aclk), .aresetn(aresetn), .d(moves_d), .q(moves_q));
    spacelink_aes_cmac_data_register #(.WIDTH(8)) u_fed (.aclk(aclk), .d(fed_d), .q(fed_q));

    // Encrypts blocks with AES-256 (FIPS 197).
    spacelink_aes_cmac_aes u_aes (
        .aclk(aclk),
        .aresetn(aresetn),
        .restarts(restarts),
        .step(moves_q),
        .octet(fed_q),
        .key_word(key_word),
        .key_index(key_index),
        .is_exchanging(aes_is_exchanging),
        .index(aes_index),
        .result(tag)
    );

    spacelink_aes_cmac_delay_line #(.WIDTH(8), .DEPTH(16)) u_gathered (
        .aclk(aclk),
        .shift(gathered_shift),
        .d(gathered_d),
        .q(gathered_q)
    );

    spacelink_aes_cmac_delay_line #(.WIDTH(8), .DEPTH(15)) u_subkey_rest (
        .aclk(aclk),
        .shift(subkey_rest_shift),
        .d(tag),
        .q(subkey_rest_q)
    );
endmodule

// Encrypts blocks with AES-256 (FIPS 197).
//
// The cipher alternates between an *exchange* and the encryption of a block. Each of the 16 steps of an exchange gives
// an octet of the previous block's ciphertext, and takes an octet of the next block. The encryption then takes 101
// cycles.
//
// A round has seven phases, numbered 2 to 7 and then 0. The four columns pass through one pipeline in turn. The round
// keys are computed anew for each block, with the S-boxes in a spare phase. So no upset outlasts its block.
module spacelink_aes_cmac_aes (
    input wire aclk,
    input wire aresetn,
    // High to abandon the block, and to wait at the start of an exchange. The result in that exchange has no meaning.
    input wire restarts,
    // High for one cycle for each step of the exchange. It may be high only with `is_exchanging`.
    input wire step,
    // With `step`: the next block's octet.
    input wire [7:0] octet,
    // The word of the key that `key_index` selects. The key must not change during a block.
    input wire [31:0] key_word,
    // The number of a word of the key. Word 0 has the key's first octet in its highest bits.
    output wire [2:0] key_index,
    // High while the cipher waits for a step of the exchange.
    output wire is_exchanging,
    // With `is_exchanging`: the number of steps so far.
    output wire [3:0] index,
    // With `is_exchanging`: the previous block's octet of ciphertext.
    output wire [7:0] result
);
    localparam [2:0] LAST_PHASE = 3'd0;
    localparam [2:0] FIRST_PHASE = 3'd2;
    localparam [3:0] FINAL_ROUND = 4'd14;
    localparam [2:0] KEY_PHASE = 3'd6;
    // The next word is one of the key's own eight words.
    localparam [1:0] KEY_GIVEN = 2'd0;
    // The next word is the word of eight places earlier, plus the previous word.
    localparam [1:0] KEY_PLAIN = 2'd1;
    // The next word is the word of eight places earlier, plus the substitute of the previous word.
    localparam [1:0] KEY_SUBSTITUTED = 2'd2;
    // The next word is the word of eight places earlier, plus the rotated substitute of the previous word and a
    // constant.
    localparam [1:0] KEY_ROTATED = 2'd3;

    // High unless the pipeline waits for steps of the exchange.
    wire advances;
    // High in the four phases in which a column is read, and a word of the round key is made.
    wire reads;
    // The column that is read.
    wire [1:0] read_column;
    // The number of the next round.
    reg [3:0] next_round;
    // The constant that is added to the first word of an even round's key.
    wire [7:0] round_constant;
    // One row of the state. It has two banks of four columns, and each round reads one bank and writes the other.
    reg row_0_write;
    reg [2:0] row_0_write_address;
    reg [7:0] row_0_write_data;
    wire [2:0] row_0_read_address;
    wire [7:0] row_0_read_data;
    reg row_1_write;
    reg [2:0] row_1_write_address;
    reg [7:0] row_1_write_data;
    wire [2:0] row_1_read_address;
    wire [7:0] row_1_read_data;
    reg row_2_write;
    reg [2:0] row_2_write_address;
    reg [7:0] row_2_write_data;
    wire [2:0] row_2_read_address;
    wire [7:0] row_2_read_data;
    reg row_3_write;
    reg [2:0] row_3_write_address;
    reg [7:0] row_3_write_data;
    wire [2:0] row_3_read_address;
    wire [7:0] row_3_read_data;
    // Ports of u_mix.
    wire [31:0] mix_y;
    // Ports of u_sbox_0.
    wire [7:0] sbox_0_x;
    wire [7:0] sbox_0_y;
    // Ports of u_sbox_1.
    wire [7:0] sbox_1_x;
    wire [7:0] sbox_1_y;
    // Ports of u_sbox_2.
    wire [7:0] sbox_2_x;
    wire [7:0] sbox_2_y;
    // Ports of u_sbox_3.
    wire [7:0] sbox_3_x;
    wire [7:0] sbox_3_y;
    // Gives the round key's word of eight places before the next one.
    wire earlier_keys_shift;
    wire [31:0] earlier_keys_q;
    // The number of the round.
    reg [3:0] round_d;
    wire [3:0] round_q;
    // High in the round that gives the result.
    reg is_final_d;
    wire is_final_q;
    // High in the first round and in the final one, which have no MixColumns.
    wire is_unmixed_d;
    wire is_unmixed_q;
    // The phase of the round. In the final round, phases 4 to 7 wait for the steps of one column each.
    reg [2:0] phase_d;
    wire [2:0] phase_q;
    // The row of the exchange's next step.
    reg [1:0] lane_d;
    wire [1:0] lane_q;
    // The bank that this round reads.
    reg bank_d;
    wire bank_q;
    // Where the next word of the round key comes from.
    reg [1:0] recipe_d;
    wire [1:0] recipe_q;
    // The column that was read from the state, or zero for the substitution of a key word.
    reg [31:0] column_d;
    wire [31:0] column_q;
    // The latest word of the round key.
    reg [31:0] round_key_d;
    wire [31:0] round_key_q;
    // The column after MixColumns and AddRoundKey.
    reg [31:0] keyed_d;
    wire [31:0] keyed_q;
    // The column after SubBytes.
    wire [31:0] substituted_d;
    wire [31:0] substituted_q;

    assign is_exchanging = is_final_q & phase_q[2];
    assign advances = ~is_exchanging | (step & (&lane_q));
    assign reads = phase_q[2] ^ phase_q[1];
    assign read_column = phase_q[1:0] ^ 2'd2;
    assign index = {phase_q[1:0], lane_q};
    assign key_index = {round_q[0], read_column};
    assign result = keyed_q[{~lane_q, 3'd0} +: 8];

    always @(*) begin
        next_round = round_q + 4'd1;
        if (is_final_q) begin
            next_round = 4'd0;
        end
    end

    assign is_unmixed_d = is_final_q | ~(|round_q);

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    always @(*) begin
        round_d = round_q;
        is_final_d = is_final_q;
        phase_d = phase_q;
        lane_d = lane_q;
        bank_d = bank_q;
        recipe_d = recipe_q;
        if (restarts) begin
            is_final_d = 1'b1;
            phase_d = 3'd4;
            lane_d = 2'd0;
            recipe_d = KEY_GIVEN;
        end else if (phase_q == LAST_PHASE) begin
            phase_d = FIRST_PHASE;
            round_d = next_round;
            is_final_d = (next_round & FINAL_ROUND) == FINAL_ROUND;
            bank_d = ~bank_q;
            if (~(|next_round[3:1])) begin
                recipe_d = KEY_GIVEN;
            end else if (next_round[0]) begin
                recipe_d = KEY_SUBSTITUTED;
            end else begin
                recipe_d = KEY_ROTATED;
            end
        end else begin
            if (advances) begin
                phase_d = phase_q + 3'd1;
            end
            if (step) begin
                lane_d = lane_q + 2'd1;
            end
            if (recipe_q != KEY_GIVEN) begin
                recipe_d = KEY_PLAIN;
            end
        end
    end

    // The key expansion (5.2). The constant is 01 in round 2, and doubles in every second round.
    wire [7:0] round_constant_shifted = 8'd1 << round_q[3:1];
    assign round_constant = {1'b0, round_constant_shifted[7:1]};
    assign earlier_keys_shift = advances & reads;

    always @(*) begin
        round_key_d = round_key_q;
        if (advances & reads) begin
            case (recipe_q)
                KEY_GIVEN: begin
                    round_key_d = key_word;
                end
                KEY_PLAIN: begin
                    round_key_d = earlier_keys_q ^ round_key_q;
                end
                KEY_SUBSTITUTED: begin
                    round_key_d = earlier_keys_q ^ substituted_q;
                end
                default: begin
                    round_key_d = earlier_keys_q ^ {substituted_q[23:0], 8'd0} ^ {24'd0, substituted_q[31:24]}
                        ^ {round_constant, 24'd0};
                end
            endcase
        end
    end

    always @(*) begin
        column_d = column_q;
        keyed_d = keyed_q;
        if (advances) begin
            column_d = 32'd0;
            keyed_d = mix_y ^ round_key_q;
            if (is_unmixed_q) begin
                keyed_d = column_q ^ round_key_q;
            end
        end
        if (advances) begin
            column_d = column_d | {row_0_read_data, 24'd0};
        end
        if (advances) begin
            column_d = column_d | {8'd0, row_1_read_data, 16'd0};
        end
        if (advances) begin
            column_d = column_d | {16'd0, row_2_read_data, 8'd0};
        end
        if (advances) begin
            column_d = column_d | {24'd0, row_3_read_data};
        end
        // A column of zeros brings the round key's last word to the S-boxes.
        if (~is_final_q & (phase_q == KEY_PHASE)) begin
            column_d = 32'd0;
        end
    end

    assign row_0_read_address = {bank_q, read_column};
    assign sbox_0_x = keyed_q[31:24];

    always @(*) begin
        if (is_final_q) begin
            row_0_write = step & (lane_q == 2'd0);
            row_0_write_data = octet;
            row_0_write_address = {~bank_q, phase_q[1:0]};
        end else begin
            // A row is written in every phase. The last four writes of a round are the right ones, and replace the
            // others.
            row_0_write = 1'b1;
            row_0_write_data = substituted_q[31:24];
            row_0_write_address = {~bank_q, phase_q[1:0] - 2'd1};
        end
    end

    assign row_1_read_address = {bank_q, read_column};
    assign sbox_1_x = keyed_q[23:16];

    always @(*) begin
        if (is_final_q) begin
            row_1_write = step & (lane_q == 2'd1);
            row_1_write_data = octet;
            row_1_write_address = {~bank_q, phase_q[1:0]};
        end else begin
            row_1_write = 1'b1;
            row_1_write_data = substituted_q[23:16];
            row_1_write_address = {~bank_q, phase_q[1:0] - 2'd2};
        end
    end

    assign row_2_read_address = {bank_q, read_column};
    assign sbox_2_x = keyed_q[15:8];

    always @(*) begin
        if (is_final_q) begin
            row_2_write = step & (lane_q == 2'd2);
            row_2_write_data = octet;
            row_2_write_address = {~bank_q, phase_q[1:0]};
        end else begin
            row_2_write = 1'b1;
            row_2_write_data = substituted_q[15:8];
            row_2_write_address = {~bank_q, phase_q[1:0] - 2'd3};
        end
    end

    assign row_3_read_address = {bank_q, read_column};
    assign sbox_3_x = keyed_q[7:0];
    assign substituted_d = {sbox_0_y, sbox_1_y, sbox_2_y, sbox_3_y};

    always @(*) begin
        if (is_final_q) begin
            row_3_write = step & (lane_q == 2'd3);
            row_3_write_data = octet;
            row_3_write_address = {~bank_q, phase_q[1:0]};
        end else begin
            row_3_write = 1'b1;
            row_3_write_data = substituted_q[7:0];
            row_3_write_address = {~bank_q, phase_q[1:0]};
        end
    end

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{round_constant_shifted[0]};

    spacelink_aes_cmac_register #(.WIDTH(4), .RESET(4'h0))
        u_round (.aclk(aclk), .aresetn(aresetn), .d(round_d), .q(round_q));
    spacelink_aes_cmac_register #(.WIDTH(1), .RESET(1'h1))
        u_is_final (.aclk(aclk), .aresetn(aresetn), .d(is_final_d), .q(is_final_q));
    spacelink_aes_cmac_register #(.WIDTH(1), .RESET(1'h0))
        u_is_unmixed (.aclk(aclk), .aresetn(aresetn), .d(is_unmixed_d), .q(is_unmixed_q));
    spacelink_aes_cmac_register #(.WIDTH(3), .RESET(3'h4))
        u_phase (.aclk(aclk), .aresetn(aresetn), .d(phase_d), .q(phase_q));
    spacelink_aes_cmac_register #(.WIDTH(2), .RESET(2'h0))
        u_lane (.aclk(aclk), .aresetn(aresetn), .d(lane_d), .q(lane_q));
    spacelink_aes_cmac_register #(.WIDTH(1), .RESET(1'h0))
        u_bank (.aclk(aclk), .aresetn(aresetn), .d(bank_d), .q(bank_q));
    spacelink_aes_cmac_register #(.WIDTH(2), .RESET(2'h0))
        u_recipe (.aclk(aclk), .aresetn(aresetn), .d(recipe_d), .q(recipe_q));
    spacelink_aes_cmac_data_register #(.WIDTH(32)) u_column (.aclk(aclk), .d(column_d), .q(column_q));
    spacelink_aes_cmac_data_register #(.WIDTH(32)) u_round_key (.aclk(aclk), .d(round_key_d), .q(round_key_q));
    spacelink_aes_cmac_data_register #(.WIDTH(32)) u_keyed (.aclk(aclk), .d(keyed_d), .q(keyed_q));
    spacelink_aes_cmac_data_register #(.WIDTH(32)) u_substituted (.aclk(aclk), .d(substituted_d), .q(substituted_q));

    spacelink_aes_cmac_lut_ram #(.WIDTH(8), .ADDRESS(3)) u_row_0 (
        .aclk(aclk),
        .write(row_0_write),
        .write_address(row_0_write_address),
        .write_data(row_0_write_data),
        .read_address(row_0_read_address),
        .read_data(row_0_read_data)
    );

    spacelink_aes_cmac_lut_ram #(.WIDTH(8), .ADDRESS(3)) u_row_1 (
        .aclk(aclk),
        .write(row_1_write),
        .write_address(row_1_write_address),
        .write_data(row_1_write_data),
        .read_address(row_1_read_address),
        .read_data(row_1_read_data)
    );

    spacelink_aes_cmac_lut_ram #(.WIDTH(8), .ADDRESS(3)) u_row_2 (
        .aclk(aclk),
        .write(row_2_write),
        .write_address(row_2_write_address),
        .write_data(row_2_write_data),
        .read_address(row_2_read_address),
        .read_data(row_2_read_data)
    );

    spacelink_aes_cmac_lut_ram #(.WIDTH(8), .ADDRESS(3)) u_row_3 (
        .aclk(aclk),
        .write(row_3_write),
        .write_address(row_3_write_address),
        .write_data(row_3_write_data),
        .read_address(row_3_read_address),
        .read_data(row_3_read_data)
    );

    // The step MixColumns of AES, for one column (FIPS 197 5.1.3). Row 0 is the highest octet.
    spacelink_aes_cmac_mix_column u_mix (
        .x(column_q),
        .y(mix_y)
    );

    // The substitution box (S-box) of AES (FIPS 197 5.1.1).
    spacelink_aes_cmac_sbox u_sbox_0 (
        .x(sbox_0_x),
        .y(sbox_0_y)
    );

    // The substitution box (S-box) of AES (FIPS 197 5.1.1).
    spacelink_aes_cmac_sbox u_sbox_1 (
        .x(sbox_1_x),
        .y(sbox_1_y)
    );

    // The substitution box (S-box) of AES (FIPS 197 5.1.1).
    spacelink_aes_cmac_sbox u_sbox_2 (
        .x(sbox_2_x),
        .y(sbox_2_y)
    );

    // The substitution box (S-box) of AES (FIPS 197 5.1.1).
    spacelink_aes_cmac_sbox u_sbox_3 (
        .x(sbox_3_x),
        .y(sbox_3_y)
    );

    spacelink_aes_cmac_delay_line #(.WIDTH(32), .DEPTH(7)) u_earlier_keys (
        .aclk(aclk),
        .shift(earlier_keys_shift),
        .d(round_key_q),
        .q(earlier_keys_q)
    );
endmodule

// The step MixColumns of AES, for one column (FIPS 197 5.1.3). Row 0 is the highest octet.
module spacelink_aes_cmac_mix_column (
    // The input bits of the XOR network.
    input wire [31:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [31:0] y
);
    assign y = {
        ^{x[30], x[23:22], x[15], x[7]},  // [31]
        ^{x[29], x[22:21], x[14], x[6]},  // [30]
        ^{x[28], x[21:20], x[13], x[5]},  // [29]
        ^{x[31], x[27], x[23], x[20:19], x[12], x[4]},  // [28]
        ^{x[31], x[26], x[23], x[19:18], x[11], x[3]},  // [27]
        ^{x[25], x[18:17], x[10], x[2]},  // [26]
        ^{x[31], x[24:23], x[17:16], x[9], x[1]},  // [25]
        ^{x[31], x[23], x[16], x[8], x[0]},  // [24]
        ^{x[31], x[22], x[15:14], x[7]},  // [23]
        ^{x[30], x[21], x[14:13], x[6]},  // [22]
        ^{x[29], x[20], x[13:12], x[5]},  // [21]
        ^{x[28], x[23], x[19], x[15], x[12:11], x[4]},  // [20]
        ^{x[27], x[23], x[18], x[15], x[11:10], x[3]},  // [19]
        ^{x[26], x[17], x[10:9], x[2]},  // [18]
        ^{x[25], x[23], x[16:15], x[9:8], x[1]},  // [17]
        ^{x[24:23], x[15], x[8], x[0]},  // [16]
        ^{x[31], x[23], x[14], x[7:6]},  // [15]
        ^{x[30], x[22], x[13], x[6:5]},  // [14]
        ^{x[29], x[21], x[12], x[5:4]},  // [13]
        ^{x[28], x[20], x[15], x[11], x[7], x[4:3]},  // [12]
        ^{x[27], x[19], x[15], x[10], x[7], x[3:2]},  // [11]
        ^{x[26], x[18], x[9], x[2:1]},  // [10]
        ^{x[25], x[17], x[15], x[8:7], x[1:0]},  // [9]
        ^{x[24], x[16:15], x[7], x[0]},  // [8]
        ^{x[31:30], x[23], x[15], x[6]},  // [7]
        ^{x[30:29], x[22], x[14], x[5]},  // [6]
        ^{x[29:28], x[21], x[13], x[4]},  // [5]
        ^{x[31], x[28:27], x[20], x[12], x[7], x[3]},  // [4]
        ^{x[31], x[27:26], x[19], x[11], x[7], x[2]},  // [3]
        ^{x[26:25], x[18], x[10], x[1]},  // [2]
        ^{x[31], x[25:24], x[17], x[9], x[7], x[0]},  // [1]
        ^{x[31], x[24], x[16], x[8:7]}  // [0]
    };
endmodule

// The substitution box (S-box) of AES (FIPS 197 5.1.1).
module spacelink_aes_cmac_sbox (
    // The octet to substitute.
    input wire [7:0] x,
    // The substitute of `x`.
    output wire [7:0] y
);
    // One bit of the substitute of each octet.
    localparam [255:0] SUBSTITUTE_BIT_0 = 256'h4F1EAD396F247A0410BDB210C006EAB568AB4BFA8ACB7A13B14EDE67096C6EED;
    // One bit of the substitute of each octet.
    localparam [255:0] SUBSTITUTE_BIT_1 = 256'hC870974094EAD8A96A450B2EF33486B4E61A4C5E97816F7A7BAE007D4C53FC7D;
    // One bit of the substitute of each octet.
    localparam [255:0] SUBSTITUTE_BIT_2 = 256'hAC39B6C0D6CE2EFC577D64E03B0C3FFB23A869A2A428C424A16387FB3B48B4C6;
    // One bit of the substitute of each octet.
    localparam [255:0] SUBSTITUTE_BIT_3 = 256'h4E9DDB76C892FB1BE9DA849CF6AC6C1B2568EA2EFFA8527D109020A2193D586A;
    // One bit of the substitute of each octet.
    localparam [255:0] SUBSTITUTE_BIT_4 = 256'hF210A3AECE472E532624B286BC48ECB4F7F17A494CE30F58C2B0F97752B8B11E;
    // One bit of the substitute of each octet.
    localparam [255:0] SUBSTITUTE_BIT_5 = 256'h54B248130B4F256F7D8DCC4706319E086BC2AA4E0D787AA4F8045F7B6D98DD7F;
    // One bit of the substitute of each octet.
    localparam [255:0] SUBSTITUTE_BIT_6 = 256'h21E0B833255917823F6BCB91B30DB559E4851B3BF3AB2560980A3CC2C2FDB4FF;
    // One bit of the substitute of each octet.
    localparam [255:0] SUBSTITUTE_BIT_7 = 256'h52379DE7B844E3E14CB3770196CA0329E7BAC28F866AAC825CAA2EC7BF977090;

    assign y = {SUBSTITUTE_BIT_7[x], SUBSTITUTE_BIT_6[x], SUBSTITUTE_BIT_5[x], SUBSTITUTE_BIT_4[x], SUBSTITUTE_BIT_3[x],
        SUBSTITUTE_BIT_2[x], SUBSTITUTE_BIT_1[x], SUBSTITUTE_BIT_0[x]};
endmodule

// Flip-flops with a synchronous reset.
module spacelink_aes_cmac_register #(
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
module spacelink_aes_cmac_data_register #(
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
module spacelink_aes_cmac_delay_line #(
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
module spacelink_aes_cmac_lut_ram #(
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
