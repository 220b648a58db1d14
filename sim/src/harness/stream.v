// Checks the AXI4-Stream rules on one port. The rules are proved for an output, and assumed for an input.
module spacelink_stream_checker #(
    parameter WIDTH = 1
) (
    input wire aclk,
    input wire aresetn,
    input wire tvalid,
    input wire tready,
    // tdata, tlast and every side-band signal.
    input wire [WIDTH-1:0] payload,
    // High when a beat that was stalled in the previous cycle has changed or has been withdrawn.
    output wire unstable,
    // High when tvalid is high in the cycle after a reset.
    output wire early,
    // High when a beat that was stalled in the previous cycle is accepted.
    output wire resumed
);
    reg was_reset = 1'b0;
    reg stalled = 1'b0;
    reg [WIDTH-1:0] held = 0;

    always @(posedge aclk) begin
        was_reset <= !aresetn;
        stalled <= aresetn && tvalid && !tready;
        held <= payload;
    end
    assign unstable = aresetn && stalled && (!tvalid || payload != held);
    assign early = was_reset && tvalid;
    assign resumed = aresetn && stalled && tready;
endmodule
