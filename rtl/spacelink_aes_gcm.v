// spacelink_aes_gcm: the aes_gcm core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Encrypts or decrypts each message with AES-256 GCM, and computes its tag.
// It implements NIST SP 800-38D and FIPS 197.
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

// Encrypts or decrypts each message with AES-256 GCM, and computes its tag.
//
// Splits each packet into its key and its message, and passes those to the cipher.
module spacelink_aes_gcm (
    // The only clock.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    // The reset: synchronous and active low. One cycle is enough.
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,
    // One packet for each message: the 32 octets of the key, the 12 of the IV, a word of 16 bits, the additional data,
    // and the text. The word's highest bit is 1 to decrypt, and its other bits count the octets of additional data.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input wire [7:0] s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input wire s_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
    output wire s_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
    input wire s_axis_tlast,
    // One packet for each message: the encrypted or decrypted text, and then the 16 octets of the tag.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire [7:0] m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
    input wire m_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
    output wire m_axis_tlast,
    // High for one cycle for a packet that ends before its text can begin, which gives no output. Also high for a text
    // of more than 65,535 octets, whose rest is dropped.
    output wire length_error
);
    // The number of the setup's last octet.
    localparam [15:0] LAST_SETUP = 16'd45;
    // The key is taken, and with GCM the IV and the length of the additional data.
    localparam [1:0] PART_SETUP = 2'd0;
    // The additional data of GCM is taken.
    localparam [1:0] PART_HEAD = 2'd1;
    // The text is taken.
    localparam [1:0] PART_TEXT = 2'd2;
    // The tag is given.
    localparam [1:0] PART_TAG = 2'd3;

    // High when an octet of the input is taken.
    wire takes;
    // High when the cipher can take a step, and the output register has room for its result.
    wire can_step;
    // High when all the additional data, or all the text, has been taken.
    reg is_complete;
    // Ports of u_cipher.
    wire cipher_restarts;
    reg cipher_step;
    reg cipher_closes;
    wire cipher_decrypts;
    wire cipher_writes_iv;
    wire [3:0] cipher_iv_index;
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
    reg [15:0] count_d;
    wire [15:0] count_q;
    // Bit 15 is high to decrypt. The other bits are the number of octets of additional data that are still to come.
    reg [15:0] head_left_d;
    wire [15:0] head_left_q;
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

    always @(*) begin
        is_complete = has_ended_q | (&count_q);
        if (part_q == PART_HEAD) begin
            is_complete = ~(|head_left_q[14:0]);
        end
    end

    assign s_axis_tready = (part_q == PART_SETUP) | ((part_q != PART_TAG) & can_step & ~is_complete & ~has_ended_q);
    assign takes = s_axis_tvalid & s_axis_tready;

    always @(*) begin
        has_ended_d = has_ended_q;
        if (takes) begin
            has_ended_d = s_axis_tlast;
        end
    end

    assign cipher_restarts = part_q == PART_SETUP;
    assign cipher_decrypts = head_left_q[15];
    assign cipher_writes_iv = cipher_restarts & takes;
    assign cipher_iv_index = count_q[3:0];
    assign cipher_key_word = key_q[{~cipher_key_index, 5'd0} +: 32];

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    always @(*) begin
        key_d = key_q;
        part_d = part_q;
        count_d = count_q;
        head_left_d = head_left_q;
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
                    count_d = count_q + 16'd1;
                    head_left_d = {head_left_q[7:0], s_axis_tdata};
                    if (~count_q[5]) begin
                        key_d = {key_q[247:0], s_axis_tdata};
                    end
                    if ((count_q & LAST_SETUP) == LAST_SETUP) begin
                        count_d = 16'd0;
                        part_d = PART_HEAD;
                    end else if (s_axis_tlast) begin
                        count_d = 16'd0;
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
                    count_d = count_q + 16'd1;
                    if (&count_q[3:0]) begin
                        count_d = 16'd0;
                        part_d = PART_SETUP;
                    end
                end
            end
            default: begin
                cipher_closes = is_complete & cipher_is_ready;
                if (cipher_closes) begin
                    count_d = 16'd0;
                    part_d = part_q + 2'd1;
                    is_dropping_d = (part_q == PART_TEXT) & ~has_ended_q;
                    error_d = is_dropping_d;
                end else if (part_q == PART_HEAD) begin
                    if (takes) begin
                        head_left_d = head_left_q - 16'd1;
                    end else if (has_ended_q & ~is_complete) begin
                        count_d = 16'd0;
                        part_d = PART_SETUP;
                        error_d = 1'b1;
                    end
                end else if (takes) begin
                    count_d = count_q + 16'd1;
                    octet_d = s_axis_tdata ^ cipher_mask;
                    last_d = 1'b0;
                    full_d = 1'b1;
                end
            end
        endcase
    end

    assign m_axis_tdata = octet_q;
    assign m_axis_tvalid = full_q;
    assign m_axis_tlast = last_q;
    assign length_error = error_q;

    spacelink_aes_gcm_data_register #(.WIDTH(256)) u_key (.aclk(aclk), .d(key_d), .q(key_q));
    spacelink_aes_gcm_register #(.WIDTH(2), .RESET(2'h0))
        u_part (.aclk(aclk), .aresetn(aresetn), .d(part_d), .q(part_q));
    spacelink_aes_gcm_register #(.WIDTH(16), .RESET(16'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_aes_gcm_data_register #(.WIDTH(16)) u_head_left (.aclk(aclk), .d(head_left_d), .q(head_left_q));
    spacelink_aes_gcm_register #(.WIDTH(1), .RESET(1'h0))
        u_has_ended (.aclk(aclk), .aresetn(aresetn), .d(has_ended_d), .q(has_ended_q));
    spacelink_aes_gcm_register #(.WIDTH(1), .RESET(1'h0))
        u_is_dropping (.aclk(aclk), .aresetn(aresetn), .d(is_dropping_d), .q(is_dropping_q));
    spacelink_aes_gcm_register #(.WIDTH(1), .RESET(1'h0))
        u_error (.aclk(aclk), .aresetn(aresetn), .d(error_d), .q(error_q));
    spacelink_aes_gcm_data_register #(.WIDTH(8)) u_octet (.aclk(aclk), .d(octet_d), .q(octet_q));
    spacelink_aes_gcm_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
    spacelink_aes_gcm_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));

    // Holds the algorithm that the options have chosen: AES-256 CMAC or GCM.
    spacelink_aes_gcm_cipher u_cipher (
        .aclk(aclk),
        .aresetn(aresetn),
        .restarts(cipher_restarts),
        .step(cipher_step),
        .closes(cipher_closes),
        .octet(s_axis_tdata),
        .decrypts(cipher_decrypts),
        .writes_iv(cipher_writes_iv),
        .iv_index(cipher_iv_index),
        .iv_octet(s_axis_tdata),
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
module spacelink_aes_gcm_cipher (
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
    // High if the text is ciphertext.
    input wire decrypts,
    // High to store `iv_octet`.
    input wire writes_iv,
    // With `writes_iv`: the number of the octet in the initialization vector (IV).
    input wire [3:0] iv_index,
    // With `writes_iv`: the octet of the IV.
    input wire [7:0] iv_octet,
    // The word of the key that `key_index` selects.
    input wire [31:0] key_word,
    // The number of a word of the key. Word 0 has the key's first octet in its highest bits.
    output wire [2:0] key_index,
    // High while a step or the end of a section can be taken. It is low in the cycle after each step.
    output wire is_ready,
    // With `is_ready`: the next octet of the tag, or with GCM the octet to add to the text.
    output wire [7:0] mask
);
    // Encrypts or decrypts a message with AES-256 GCM, and computes its tag (NIST SP 800-38D).
    spacelink_aes_gcm_gcm u_gcm (
        .aclk(aclk),
        .aresetn(aresetn),
        .restarts(restarts),
        .step(step),
        .closes(closes),
        .octet(octet),
        .decrypts(decrypts),
        .writes_iv(writes_iv),
        .iv_index(iv_index),
        .iv_octet(iv_octet),
        .key_word(key_word),
        .key_index(key_index),
        .is_ready(is_ready),
        .mask(mask)
    );
endmodule

// Encrypts or decrypts a message with AES-256 GCM, and computes its tag (NIST SP 800-38D).
//
// The user gives the additional data, closes that section, gives the text, closes that section too, and takes the tag.
// Each step moves both the cipher and the hash by an octet. After 16 steps, both compute at the same time.
module spacelink_aes_gcm_gcm (
    input wire aclk,
    input wire aresetn,
    // High to begin a new message. The key must not change after that.
    input wire restarts,
    // High for one cycle to give an octet of the message, or to take an octet of the tag. It needs `is_ready`.
    input wire step,
    // High for one cycle to end the additional data or the text. It needs `is_ready`.
    input wire closes,
    // With `step`: the octet of the message.
    input wire [7:0] octet,
    // High if the text is ciphertext.
    input wire decrypts,
    // High to store `iv_octet`. Octet i of the IV must be stored before step i of the last block of additional data.
    input wire writes_iv,
    // With `writes_iv`: the number of the octet in the IV.
    input wire [3:0] iv_index,
    // With `writes_iv`: the octet of the IV.
    input wire [7:0] iv_octet,
    // The word of the key that `key_index` selects.
    input wire [31:0] key_word,
    // The number of a word of the key.
    output wire [2:0] key_index,
    // High while a step or the end of a section can be taken. It is low in the cycle after each step.
    output wire is_ready,
    // With `is_ready`: the octet to add to the text, or the next octet of the tag. It is zero for additional data.
    output reg [7:0] mask
);
    // A block of zeros goes to the cipher, which makes the hash key from it.
    localparam [2:0] SECTION_ZEROS = 3'd0;
    // The additional data is hashed.
    localparam [2:0] SECTION_HEAD = 3'd1;
    // The text is encrypted or decrypted, and the ciphertext is hashed.
    localparam [2:0] SECTION_TEXT = 3'd2;
    // The lengths of the additional data and of the text are hashed.
    localparam [2:0] SECTION_LENGTHS = 3'd3;

    // High when the cipher and the hash can take a step.
    wire can_move;
    // High while the steps come from this block itself, and not from its user.
    wire is_automatic;
    // High with the last step of a block.
    wire ends_block;
    // The length in bits that this half of the block of lengths holds.
    reg [18:0] length_bits;
    // Ports of u_aes.
    wire aes_is_exchanging;
    wire [3:0] aes_index;
    wire [7:0] aes_result;
    // Ports of u_ghash.
    wire ghash_multiplies;
    wire ghash_is_busy;
    wire [7:0] ghash_hash_octet;
    // The initialization vector (IV).
    wire [7:0] iv_read_data;
    // The section of the message.
    reg [2:0] section_d;
    wire [2:0] section_q;
    // High while zeros complete the last block of a section.
    reg is_padding_d;
    wire is_padding_q;
    // High during the first block of additional data, in which the cipher gives the hash key.
    reg is_first_block_d;
    wire is_first_block_q;
    // High for one cycle for each step of the cipher and the hash.
    reg moves_d;
    wire moves_q;
    // With `moves`: the octet for the hash.
    reg [7:0] hashed_d;
    wire [7:0] hashed_q;
    // With `moves`: the octet for the cipher.
    reg [7:0] fed_d;
    wire [7:0] fed_q;
    // The number of octets of additional data so far.
    reg [14:0] head_length_d;
    wire [14:0] head_length_q;
    // The number of octets of text so far.
    reg [15:0] text_length_d;
    wire [15:0] text_length_q;
    // The counter that follows the IV in the block for the cipher.
    reg [12:0] counter_d;
    wire [12:0] counter_q;

    assign ends_block = moves_q & (&aes_index);
    assign ghash_multiplies = ends_block & (|section_q[1:0]);
    assign can_move = aes_is_exchanging & ~ghash_is_busy & ~moves_q;
    assign is_automatic = is_padding_q | (section_q == SECTION_ZEROS) | (section_q == SECTION_LENGTHS);
    assign is_ready = can_move & ~is_automatic;

    always @(*) begin
        mask = 8'd0;
        if (section_q[2]) begin
            mask = aes_result ^ ghash_hash_octet;
        end else if (section_q == SECTION_TEXT) begin
            mask = aes_result;
        end
    end

    always @(*) begin
        // The block of lengths has two numbers of 64 bits, of which only the low octets can differ from zero.
        length_bits = {1'b0, head_length_q, 3'd0};
        if (aes_index[3]) begin
            length_bits = {text_length_q, 3'd0};
        end
    end

    always @(*) begin
        hashed_d = octet;
        if (section_q == SECTION_LENGTHS) begin
            case (aes_index[2:0])
                3'd5: begin
                    hashed_d = {5'd0, length_bits[18:16]};
                end
                3'd6: begin
                    hashed_d = length_bits[15:8];
                end
                3'd7: begin
                    hashed_d = length_bits[7:0];
                end
                default: begin
                    hashed_d = 8'd0;
                end
            endcase
        end else if (is_padding_q) begin
            hashed_d = 8'd0;
        end else if ((section_q == SECTION_TEXT) & ~decrypts) begin
            hashed_d = octet ^ aes_result;
        end
    end

    always @(*) begin
        // The cipher works one block ahead. Counter 2 encrypts the first block of text, and counter 1 the tag.
        counter_d = 13'd2;
        case (section_q)
            SECTION_TEXT: begin
                counter_d = {1'b0, text_length_q[15:4]} + 13'd3;
            end
            SECTION_LENGTHS: begin
                counter_d = 13'd1;
            end
            default: ;
        endcase
    end

    always @(*) begin
        if (section_q == SECTION_ZEROS) begin
            fed_d = 8'd0;
        end else if (~(&aes_index[3:2])) begin
            fed_d = iv_read_data;
        end else if (~aes_index[1]) begin
            fed_d = 8'd0;
        end else if (aes_index[0]) begin
            fed_d = counter_q[7:0];
        end else begin
            fed_d = {3'd0, counter_q[12:8]};
        end
    end

    always @(*) begin
        section_d = section_q;
        is_padding_d = is_padding_q;
        is_first_block_d = is_first_block_q;
        head_length_d = head_length_q;
        text_length_d = text_length_q;
        moves_d = step | (can_move & is_automatic);
        if (moves_q & ~is_padding_q) begin
            case (section_q)
                SECTION_HEAD: begin
                    head_length_d = head_length_q + 15'd1;
                end
                SECTION_TEXT: begin
                    text_length_d = text_length_q + 16'd1;
                end
                default: ;
            endcase
        end
        if (ends_block) begin
            is_padding_d = 1'b0;
            is_first_block_d = section_q == SECTION_ZEROS;
            if (is_automatic) begin
                section_d = section_q + 3'd1;
            end
        end else if (closes) begin
            // Without any additional data, a block of zeros is hashed while the hash key is taken. That changes
            // nothing.
            if ((|aes_index) | is_first_block_q) begin
                is_padding_d = 1'b1;
            end else begin
                section_d = section_q + 3'd1;
            end
        end
        if (restarts) begin
            section_d = SECTION_ZEROS;
            is_padding_d = 1'b0;
            moves_d = 1'b0;
            head_length_d = 15'd0;
            text_length_d = 16'd0;
        end
    end

    spacelink_aes_gcm_register #(.WIDTH(3), .RESET(3'h0))
        u_section (.aclk(aclk), .aresetn(aresetn), .d(section_d), .q(section_q));
    spacelink_aes_gcm_register #(.WIDTH(1), .RESET(1'h0))
        u_is_padding (.aclk(aclk), .aresetn(aresetn), .d(is_padding_d), .q(is_padding_q));
    spacelink_aes_gcm_register #(.WIDTH(1), .RESET(1'h0))
        u_is_first_block (.aclk(aclk), .aresetn(aresetn), .d(is_first_block_d), .q(is_first_block_q));
    spacelink_aes_gcm_register #(.WIDTH(1), .RESET(1'h0))
        u_moves (.aclk(aclk), .aresetn(aresetn), .d(moves_d), .q(moves_q));
    spacelink_aes_gcm_data_register #(.WIDTH(8)) u_hashed (.aclk(aclk), .d(hashed_d), .q(hashed_q));
    spacelink_aes_gcm_data_register #(.WIDTH(8)) u_fed (.aclk(aclk), .d(fed_d), .q(fed_q));
    spacelink_aes_gcm_register #(.WIDTH(15), .RESET(15'h0))
        u_head_length (.aclk(aclk), .aresetn(aresetn), .d(head_length_d), .q(head_length_q));
    spacelink_aes_gcm_register #(.WIDTH(16), .RESET(16'h0))
        u_text_length (.aclk(aclk), .aresetn(aresetn), .d(text_length_d), .q(text_length_q));
    spacelink_aes_gcm_register #(.WIDTH(13), .RESET(13'h0))
        u_counter (.aclk(aclk), .aresetn(aresetn), .d(counter_d), .q(counter_q));

    // Encrypts blocks with AES-256 (FIPS 197).
    spacelink_aes_gcm_aes u_aes (
        .aclk(aclk),
        .aresetn(aresetn),
        .restarts(restarts),
        .step(moves_q),
        .octet(fed_q),
        .key_word(key_word),
        .key_index(key_index),
        .is_exchanging(aes_is_exchanging),
        .index(aes_index),
        .result(aes_result)
    );

    // Adds each block to the hash, and multiplies the sum by the hash key in GF(2^128) (NIST SP 800-38D 6.3 and 6.4).
    spacelink_aes_gcm_ghash u_ghash (
        .aclk(aclk),
        .aresetn(aresetn),
        .restarts(restarts),
        .step(moves_q),
        .index(aes_index),
        .octet(hashed_q),
        .takes_key(is_first_block_q),
        .key_octet(aes_result),
        .multiplies(ghash_multiplies),
        .is_busy(ghash_is_busy),
        .hash_octet(ghash_hash_octet)
    );

    spacelink_aes_gcm_lut_ram #(.WIDTH(8), .ADDRESS(4)) u_iv (
        .aclk(aclk),
        .write(writes_iv),
        .write_address(iv_index),
        .write_data(iv_octet),
        .read_address(aes_index),
        .read_data(iv_read_data)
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
module spacelink_aes_gcm_aes (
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

    spacelink_aes_gcm_register #(.WIDTH(4), .RESET(4'h0))
        u_round (.aclk(aclk), .aresetn(aresetn), .d(round_d), .q(round_q));
    spacelink_aes_gcm_register #(.WIDTH(1), .RESET(1'h1))
        u_is_final (.aclk(aclk), .aresetn(aresetn), .d(is_final_d), .q(is_final_q));
    spacelink_aes_gcm_register #(.WIDTH(1), .RESET(1'h0))
        u_is_unmixed (.aclk(aclk), .aresetn(aresetn), .d(is_unmixed_d), .q(is_unmixed_q));
    spacelink_aes_gcm_register #(.WIDTH(3), .RESET(3'h4))
        u_phase (.aclk(aclk), .aresetn(aresetn), .d(phase_d), .q(phase_q));
    spacelink_aes_gcm_register #(.WIDTH(2), .RESET(2'h0))
        u_lane (.aclk(aclk), .aresetn(aresetn), .d(lane_d), .q(lane_q));
    spacelink_aes_gcm_register #(.WIDTH(1), .RESET(1'h0))
        u_bank (.aclk(aclk), .aresetn(aresetn), .d(bank_d), .q(bank_q));
    spacelink_aes_gcm_register #(.WIDTH(2), .RESET(2'h0))
        u_recipe (.aclk(aclk), .aresetn(aresetn), .d(recipe_d), .q(recipe_q));
    spacelink_aes_gcm_data_register #(.WIDTH(32)) u_column (.aclk(aclk), .d(column_d), .q(column_q));
    spacelink_aes_gcm_data_register #(.WIDTH(32)) u_round_key (.aclk(aclk), .d(round_key_d), .q(round_key_q));
    spacelink_aes_gcm_data_register #(.WIDTH(32)) u_keyed (.aclk(aclk), .d(keyed_d), .q(keyed_q));
    spacelink_aes_gcm_data_register #(.WIDTH(32)) u_substituted (.aclk(aclk), .d(substituted_d), .q(substituted_q));

    spacelink_aes_gcm_lut_ram #(.WIDTH(8), .ADDRESS(3)) u_row_0 (
        .aclk(aclk),
        .write(row_0_write),
        .write_address(row_0_write_address),
        .write_data(row_0_write_data),
        .read_address(row_0_read_address),
        .read_data(row_0_read_data)
    );

    spacelink_aes_gcm_lut_ram #(.WIDTH(8), .ADDRESS(3)) u_row_1 (
        .aclk(aclk),
        .write(row_1_write),
        .write_address(row_1_write_address),
        .write_data(row_1_write_data),
        .read_address(row_1_read_address),
        .read_data(row_1_read_data)
    );

    spacelink_aes_gcm_lut_ram #(.WIDTH(8), .ADDRESS(3)) u_row_2 (
        .aclk(aclk),
        .write(row_2_write),
        .write_address(row_2_write_address),
        .write_data(row_2_write_data),
        .read_address(row_2_read_address),
        .read_data(row_2_read_data)
    );

    spacelink_aes_gcm_lut_ram #(.WIDTH(8), .ADDRESS(3)) u_row_3 (
        .aclk(aclk),
        .write(row_3_write),
        .write_address(row_3_write_address),
        .write_data(row_3_write_data),
        .read_address(row_3_read_address),
        .read_data(row_3_read_data)
    );

    // The step MixColumns of AES, for one column (FIPS 197 5.1.3). Row 0 is the highest octet.
    spacelink_aes_gcm_mix_column u_mix (
        .x(column_q),
        .y(mix_y)
    );

    // The substitution box (S-box) of AES (FIPS 197 5.1.1).
    spacelink_aes_gcm_sbox u_sbox_0 (
        .x(sbox_0_x),
        .y(sbox_0_y)
    );

    // The substitution box (S-box) of AES (FIPS 197 5.1.1).
    spacelink_aes_gcm_sbox u_sbox_1 (
        .x(sbox_1_x),
        .y(sbox_1_y)
    );

    // The substitution box (S-box) of AES (FIPS 197 5.1.1).
    spacelink_aes_gcm_sbox u_sbox_2 (
        .x(sbox_2_x),
        .y(sbox_2_y)
    );

    // The substitution box (S-box) of AES (FIPS 197 5.1.1).
    spacelink_aes_gcm_sbox u_sbox_3 (
        .x(sbox_3_x),
        .y(sbox_3_y)
    );

    spacelink_aes_gcm_delay_line #(.WIDTH(32), .DEPTH(7)) u_earlier_keys (
        .aclk(aclk),
        .shift(earlier_keys_shift),
        .d(round_key_q),
        .q(earlier_keys_q)
    );
endmodule

// The step MixColumns of AES, for one column (FIPS 197 5.1.3). Row 0 is the highest octet.
module spacelink_aes_gcm_mix_column (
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
module spacelink_aes_gcm_sbox (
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

// Adds each block to the hash, and multiplies the sum by the hash key in GF(2^128) (NIST SP 800-38D 6.3 and 6.4).
//
// Each of a block's 16 steps shifts one octet of the hash out, and stores its sum with the block's octet. The hash
// register is zero after that, and gathers the product in 129 cycles. A block's first bit is its constant term.
module spacelink_aes_gcm_ghash (
    input wire aclk,
    input wire aresetn,
    // High to abandon a multiplication.
    input wire restarts,
    // High for one cycle for each octet of a block. It must be low while `is_busy` is high.
    input wire step,
    // With `step`: the number of the octet in its block.
    input wire [3:0] index,
    // With `step`: the block's octet.
    input wire [7:0] octet,
    // With `step`: high if `key_octet` is the next octet of the hash key.
    input wire takes_key,
    // With `takes_key`: the octet of the hash key.
    input wire [7:0] key_octet,
    // High with a block's last step to begin the multiplication.
    input wire multiplies,
    // High during a multiplication.
    output wire is_busy,
    // The octet of the hash that the next step shifts out.
    output wire [7:0] hash_octet
);
    localparam [7:0] REDUCTION = 8'd225;

    // The sum of the hash and the latest block.
    wire [7:0] sum_write_data;
    wire [3:0] sum_read_address;
    wire [7:0] sum_read_data;
    // The hash, with its first bit highest.
    reg [127:0] hash_d;
    wire [127:0] hash_q;
    // The hash key, with its first bit highest.
    reg [127:0] hash_key_d;
    wire [127:0] hash_key_q;
    // The number of bits of `sum` that have been read, from the last bit on.
    reg [6:0] count_d;
    wire [6:0] count_q;
    // High while the bits of `sum` are read.
    wire is_reading_d;
    wire is_reading_q;
    // High while `factor` is a bit of `sum`.
    wire is_adding_q;
    // The bit of `sum` that was read in the previous cycle.
    wire factor_d;
    wire factor_q;

    assign hash_octet = hash_q[127:120];
    assign sum_write_data = hash_octet ^ octet;
    assign sum_read_address = ~count_q[6:3];
    assign factor_d = sum_read_data[count_q[2:0]];

    always @(*) begin
        count_d = 7'd0;
        if (is_reading_q) begin
            count_d = count_q + 7'd1;
        end
    end

    assign is_reading_d = ~restarts & (multiplies | (is_reading_q & ~(&count_q)));
    assign is_busy = is_reading_q | is_adding_q;

    always @(*) begin
        hash_d = hash_q;
        if (step) begin
            hash_d = {hash_q[119:0], 8'd0};
        end else if (is_adding_q) begin
            // Horner's rule: the product so far is multiplied by x, and the key is added if the next bit is set.
            hash_d = {1'b0, hash_q[127:1]};
            if (hash_q[0]) begin
                hash_d = hash_d ^ {REDUCTION, 120'd0};
            end
            if (factor_q) begin
                hash_d = hash_d ^ hash_key_q;
            end
        end
    end

    always @(*) begin
        hash_key_d = hash_key_q;
        if (step & takes_key) begin
            hash_key_d = {hash_key_q[119:0], key_octet};
        end
    end

    spacelink_aes_gcm_data_register #(.WIDTH(128)) u_hash (.aclk(aclk), .d(hash_d), .q(hash_q));
    spacelink_aes_gcm_data_register #(.WIDTH(128)) u_hash_key (.aclk(aclk), .d(hash_key_d), .q(hash_key_q));
    spacelink_aes_gcm_register #(.WIDTH(7), .RESET(7'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_aes_gcm_register #(.WIDTH(1), .RESET(1'h0))
        u_is_reading (.aclk(aclk), .aresetn(aresetn), .d(is_reading_d), .q(is_reading_q));
    spacelink_aes_gcm_register #(.WIDTH(1), .RESET(1'h0))
        u_is_adding (.aclk(aclk), .aresetn(aresetn), .d(is_reading_q), .q(is_adding_q));
    spacelink_aes_gcm_data_register #(.WIDTH(1)) u_factor (.aclk(aclk), .d(factor_d), .q(factor_q));

    spacelink_aes_gcm_lut_ram #(.WIDTH(8), .ADDRESS(4)) u_sum (
        .aclk(aclk),
        .write(step),
        .write_address(index),
        .write_data(sum_write_data),
        .read_address(sum_read_address),
        .read_data(sum_read_data)
    );
endmodule

// Flip-flops with a synchronous reset.
module spacelink_aes_gcm_register #(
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
module spacelink_aes_gcm_data_register #(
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
module spacelink_aes_gcm_delay_line #(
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
module spacelink_aes_gcm_lut_ram #(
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
