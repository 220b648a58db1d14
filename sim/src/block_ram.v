// Yosys has no behaviour for the 7-series block RAMs. This is the one use that it makes of them for
// these cores: port A writes, port B reads a clock later, and both are 18 bits wide or less.
// Any other use stops the simulation. A word that is read while it is written comes back inverted,
// since a core must not depend on it.
module spacelink_RAMB18E1 #(
    parameter DOA_REG = 0, DOB_REG = 0, INIT_A = 0, INIT_B = 0, SRVAL_A = 0, SRVAL_B = 0,
    parameter RAM_MODE = "TDP", WRITE_MODE_A = "", WRITE_MODE_B = "",
    parameter READ_WIDTH_A = 0, READ_WIDTH_B = 0, WRITE_WIDTH_A = 0, WRITE_WIDTH_B = 0
) (
    input wire CLKARDCLK, CLKBWRCLK, ENARDEN, ENBWREN, REGCEAREGCE, REGCEB,
    input wire RSTRAMARSTRAM, RSTRAMB, RSTREGARSTREG, RSTREGB,
    input wire [13:0] ADDRARDADDR, ADDRBWRADDR,
    input wire [15:0] DIADI, DIBDI,
    input wire [1:0] DIPADIP, DIPBDIP, WEA,
    input wire [3:0] WEBWE,
    output wire [15:0] DOADO, DOBDO,
    output wire [1:0] DOPADOP, DOPBDOP
);
    localparam SHIFT = $clog2(WRITE_WIDTH_A - WRITE_WIDTH_A / 9);
    reg [17:0] words[0:(16384>>SHIFT)-1];
    reg [17:0] out;

    wire writing = ENARDEN && WEA[0];
    wire collides = writing && ADDRARDADDR >> SHIFT == ADDRBWRADDR >> SHIFT;
    assign {DOPBDOP, DOBDO} = out;
    always @(posedge CLKARDCLK) begin
        if (RAM_MODE != "TDP" || DOB_REG || READ_WIDTH_A || WRITE_WIDTH_B || READ_WIDTH_B != WRITE_WIDTH_A) $stop;
        if (RSTRAMB || (WRITE_WIDTH_A == 18 && WEA[0] != WEA[1])) $stop;
        if (writing) words[ADDRARDADDR>>SHIFT] <= {DIPADIP, DIADI};
    end
    always @(posedge CLKBWRCLK) if (ENBWREN) out <= words[ADDRBWRADDR>>SHIFT] ^ {18{collides}};
endmodule
