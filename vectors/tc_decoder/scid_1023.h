/* Reference vectors for: spacelink hdl tc_decoder --scid 1023 */
#ifndef SPACELINK_TC_DECODER_SCID_1023_H
#define SPACELINK_TC_DECODER_SCID_1023_H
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

static const uint8_t spacelink_tc_decoder_scid_1023_0_in_data[] = {
235,144,204,198,158,83,104,107,6,10,11,133,248,85,85,85,85,68,197,197,197,197,197,197,197,121,235,144,252,198,158,74,
150,63,110,178,12,95,144,75,73,188,232,52,125,146,99,85,85,85,85,144,197,197,197,197,197,197,197,121,235,144,252,198,
158,84,104,111,37,44,19,155,136,198,163,188,70,2,145,85,85,85,85,85,85,12,197,197,197,197,197,197,197,121,235,144,
252,198,158,74,151,88,249,158,147,161,219,197,211,44,69,110,18,32,107,85,85,85,85,220,197,197,197,197,197,197,197,121,
235,144,252,198,158,74,151,227,168,0,155,181,218,29,98,236,209,250,226,119,238,85,85,85,85,164,197,197,197,197,197,197,
197,121,235,144,220,198,158,82,104,35,245,54,69,73,85,85,85,85,85,32,197,197,197,197,197,197,197,121,235,144,252,198,
158,81,104,82,83,242,99,242,208,137,91,85,85,182,197,197,197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_decoder_scid_1023_0_in[] = {
{"", 1712, spacelink_tc_decoder_scid_1023_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_scid_1023_0_stages_data[] = {
51,255,0,9,0,130,0,254,233,113,122,244,100,11,3,255,0,16,254,214,104,249,51,25,100,232,141,182,117,82,49,253,
238,251,27,3,255,0,14,0,134,35,230,247,1,233,2,141,24,153,149,7,253,238,251,27,3,255,0,16,255,177,255,102,
205,82,234,114,29,27,26,224,57,253,238,251,27,3,255,0,16,255,10,174,110,217,83,50,195,221,143,234,183,188,253,238,
251,27,35,255,0,8,0,202,243,176,37,220,122,244,100,11,3,255,0,11,0,187,85,150,158,89,166,250,100,11,
0};
static const spacelink_packet spacelink_tc_decoder_scid_1023_0_stages[] = {
{"cltu_data", 1008, spacelink_tc_decoder_scid_1023_0_stages_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_scid_1023_0_out_data[] = {
214,104,249,51,25,100,232,141,182,117,177,255,102,205,82,234,114,29,27,26,202,243,187,85,150,158,89,
0};
static const spacelink_packet spacelink_tc_decoder_scid_1023_0_out[] = {
{"", 80, spacelink_tc_decoder_scid_1023_0_out_data + 0},
{"", 80, spacelink_tc_decoder_scid_1023_0_out_data + 10},
{"", 16, spacelink_tc_decoder_scid_1023_0_out_data + 20},
{"", 40, spacelink_tc_decoder_scid_1023_0_out_data + 22},
{NULL, 0, NULL}};

#define SPACELINK_TC_DECODER_SCID_1023_CASES 1
static const spacelink_case spacelink_tc_decoder_scid_1023[1] = {
{"sequence_wrap", spacelink_tc_decoder_scid_1023_0_in, spacelink_tc_decoder_scid_1023_0_stages, spacelink_tc_decoder_scid_1023_0_out,
 "[{\"frame\":\"executed\",\"vcid\":0,\"clcw\":\"010002fe\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"010002ff\"},{\"frame\":\"ahead\",\"vcid\":0,\"clcw\":\"01000aff\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000200\"},{\"frame\":\"behind\",\"vcid\":0,\"clcw\":\"01000200\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000400\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000401\"}]"},
};
#endif
