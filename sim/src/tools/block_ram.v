// A simulation model of the 7-series block RAMs, for which Yosys has no behavioural model. It covers only the
// two configurations that Yosys uses for these cores, both with one cycle of read latency. In the first, port A writes,
// port B reads, and both are at most 18 bits wide. The second is the simple dual-port mode of a RAMB18E1, in which port
// B writes and port A reads 36 bits. Any other configuration stops the simulation. A word that is read while it is
// being written is returned inverted, because a core must not depend on its value.
//
// With SIZE 1 the module models a RAMB18E1. With SIZE 2 it models a RAMB36E1 that is not cascaded.
module spacelink_block_ram #(
    parameter SIZE = 1, RAM_EXTENSION_A = "NONE", RAM_EXTENSION_B = "NONE",
    parameter DOA_REG = 0, DOB_REG = 0, INIT_A = 0, INIT_B = 0, SRVAL_A = 0, SRVAL_B = 0,
    parameter RAM_MODE = "TDP", WRITE_MODE_A = "", WRITE_MODE_B = "",
    parameter READ_WIDTH_A = 0, READ_WIDTH_B = 0, WRITE_WIDTH_A = 0, WRITE_WIDTH_B = 0
) (
    input wire CLKARDCLK, CLKBWRCLK, ENARDEN, ENBWREN, REGCEAREGCE, REGCEB,
    input wire RSTRAMARSTRAM, RSTRAMB, RSTREGARSTREG, RSTREGB,
    input wire [2*SIZE+11:0] ADDRARDADDR, ADDRBWRADDR,
    input wire [16*SIZE-1:0] DIADI, DIBDI,
    input wire [2*SIZE-1:0] DIPADIP, DIPBDIP, WEA,
    input wire [4*SIZE-1:0] WEBWE,
    output wire [16*SIZE-1:0] DOADO, DOBDO,
    output wire [2*SIZE-1:0] DOPADOP, DOPBDOP
);
    localparam IS_WIDE = RAM_MODE == "SDP";
    localparam SHIFT = IS_WIDE ? 5 : $clog2(WRITE_WIDTH_A - WRITE_WIDTH_A / 9);
    reg [35:0] words[0:(16384*SIZE>>SHIFT)-1];
    reg [35:0] out;

    wire [SIZE+12:0] on_a = ADDRARDADDR[SIZE+12:0] >> SHIFT, on_b = ADDRBWRADDR[SIZE+12:0] >> SHIFT;
    wire writing = IS_WIDE ? ENBWREN && WEBWE[0] : ENARDEN && WEA[0];
    wire collides = writing && on_a == on_b;
    assign {DOPADOP[1:0], DOADO[15:0]} = out[17:0];
    assign {DOPBDOP[1:0], DOBDO[15:0]} = IS_WIDE ? out[35:18] : out[17:0];
    always @(posedge CLKARDCLK) begin
        if (DOA_REG || DOB_REG || RAM_EXTENSION_A != "NONE" || RAM_EXTENSION_B != "NONE" || RSTRAMB) $stop;
        if (IS_WIDE) begin
            if (SIZE != 1 || READ_WIDTH_A != 36 || WRITE_WIDTH_B != 36 || RSTRAMARSTRAM) $stop;
            if (WEBWE[3:0] != {4{WEBWE[0]}}) $stop;
        end else begin
            if (READ_WIDTH_A || WRITE_WIDTH_B || READ_WIDTH_B != WRITE_WIDTH_A || WRITE_WIDTH_A > 18) $stop;
            if (WRITE_WIDTH_A == 18 && WEA[0] != WEA[1]) $stop;
        end
        if (writing) words[IS_WIDE ? on_b : on_a] <= {DIPBDIP[1:0], DIBDI[15:0], DIPADIP[1:0], DIADI[15:0]};
        if (IS_WIDE ? ENARDEN : ENBWREN) out <= words[IS_WIDE ? on_a : on_b] ^ {36{collides}};
    end
endmodule
