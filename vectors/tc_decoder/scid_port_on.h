/* Reference vectors for: spacelink hdl tc_decoder --scid 677 --scid-port on */
#ifndef SPACELINK_TC_DECODER_SCID_PORT_ON_H
#define SPACELINK_TC_DECODER_SCID_PORT_ON_H
#ifndef SPACELINK_VECTOR_TYPES
#define SPACELINK_VECTOR_TYPES
#include <stddef.h>
#include <stdint.h>
/* The first symbol is the MSB of data[0]. Only a stage has a name. */
typedef struct { const char *name; size_t bits; const uint8_t *data; } spacelink_packet;
/* Each list ends with an entry whose data is NULL. The verdicts are a JSON array. */
typedef struct {
    const char *name;
    const spacelink_packet *input, *stages, *output;
    const char *verdicts;
} spacelink_case;
#endif

static const uint8_t spacelink_tc_decoder_scid_port_on_0_in_data[] = {
235,144,205,156,158,83,104,107,6,38,11,219,242,85,85,85,85,42,197,197,197,197,197,197,197,121,235,144,253,156,158,74,
150,63,110,158,12,95,144,75,73,188,232,52,125,204,126,85,85,85,85,152,197,197,197,197,197,197,197,121,235,144,253,156,
158,84,104,111,37,0,19,155,136,198,163,188,244,248,160,85,85,85,85,85,85,88,197,197,197,197,197,197,197,121,235,144,
253,156,158,74,151,88,249,178,147,161,219,197,211,44,69,110,18,126,118,85,85,85,85,212,197,197,197,197,197,197,197,121,
235,144,253,156,158,74,151,227,168,44,155,181,218,29,98,236,209,250,226,41,243,85,85,85,85,172,197,197,197,197,197,197,
197,121,235,144,221,156,158,82,104,35,245,26,11,190,85,85,85,85,85,24,197,197,197,197,197,197,197,121,235,144,253,156,
158,81,104,82,83,222,99,242,208,5,161,85,85,116,197,197,197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_decoder_scid_port_on_0_in[] = {
{"", 1712, spacelink_tc_decoder_scid_port_on_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_scid_port_on_0_stages_data[] = {
50,165,0,9,0,130,0,254,183,123,122,244,100,11,2,165,0,16,254,214,104,249,51,25,100,232,141,182,117,12,44,253,
238,251,27,2,165,0,14,0,134,35,230,247,1,233,2,141,170,168,149,7,253,238,251,27,2,165,0,16,255,177,255,102,
205,82,234,114,29,27,26,190,36,253,238,251,27,2,165,0,16,255,10,174,110,217,83,50,195,221,143,234,233,161,253,238,
251,27,34,165,0,8,0,202,243,254,210,220,122,244,100,11,2,165,0,11,0,187,85,150,158,89,42,0,100,11,
0};
static const spacelink_packet spacelink_tc_decoder_scid_port_on_0_stages[] = {
{"cltu_data", 1008, spacelink_tc_decoder_scid_port_on_0_stages_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_scid_port_on_0_out_data[] = {
214,104,249,51,25,100,232,141,182,117,177,255,102,205,82,234,114,29,27,26,202,243,187,85,150,158,89,
0};
static const spacelink_packet spacelink_tc_decoder_scid_port_on_0_out[] = {
{"", 80, spacelink_tc_decoder_scid_port_on_0_out_data + 0},
{"", 80, spacelink_tc_decoder_scid_port_on_0_out_data + 10},
{"", 16, spacelink_tc_decoder_scid_port_on_0_out_data + 20},
{"", 40, spacelink_tc_decoder_scid_port_on_0_out_data + 22},
{NULL, 0, NULL}};

#define SPACELINK_TC_DECODER_SCID_PORT_ON_CASES 1
static const spacelink_case spacelink_tc_decoder_scid_port_on[1] = {
{"sequence_wrap", spacelink_tc_decoder_scid_port_on_0_in, spacelink_tc_decoder_scid_port_on_0_stages, spacelink_tc_decoder_scid_port_on_0_out,
 "[{\"frame\":\"executed\",\"vcid\":0,\"clcw\":\"010002fe\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"010002ff\"},{\"frame\":\"ahead\",\"vcid\":0,\"clcw\":\"01000aff\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000200\"},{\"frame\":\"behind\",\"vcid\":0,\"clcw\":\"01000200\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000400\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000401\"}]"},
};
#endif
