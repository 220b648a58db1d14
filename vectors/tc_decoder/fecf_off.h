/* Reference vectors for: spacelink hdl tc_decoder --fecf off */
#ifndef SPACELINK_TC_DECODER_FECF_OFF_H
#define SPACELINK_TC_DECODER_FECF_OFF_H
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

static const uint8_t spacelink_tc_decoder_fecf_off_0_in_data[] = {
235,144,207,34,158,93,104,107,6,244,11,85,85,85,85,85,85,116,197,197,197,197,197,197,197,121,235,144,255,34,158,84,
150,63,110,90,12,95,144,75,73,188,232,52,125,85,85,85,85,85,85,218,197,197,197,197,197,197,197,121,235,144,255,34,
158,86,104,111,37,190,19,155,136,198,163,188,85,80,197,197,197,197,197,197,197,121,235,144,255,34,158,84,151,88,249,118,
147,161,219,197,211,44,69,110,18,85,85,85,85,85,85,44,197,197,197,197,197,197,197,121,235,144,255,34,158,84,151,227,
168,232,155,181,218,29,98,236,209,250,226,85,85,85,85,85,85,4,197,197,197,197,197,197,197,121,235,144,223,34,158,92,
104,35,245,200,197,197,197,197,197,197,197,121,235,144,255,34,158,83,104,82,83,96,99,242,208,85,85,85,85,76,197,197,
197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_decoder_fecf_off_0_in[] = {
{"", 1584, spacelink_tc_decoder_fecf_off_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_fecf_off_0_stages_data[] = {
48,27,0,7,0,130,0,254,57,220,122,244,100,11,0,27,0,14,254,214,104,249,51,25,100,232,141,182,117,149,7,253,
238,251,27,0,27,0,12,0,134,35,230,247,1,233,2,141,11,0,27,0,14,255,177,255,102,205,82,234,114,29,27,26,
149,7,253,238,251,27,0,27,0,14,255,10,174,110,217,83,50,195,221,143,234,149,7,253,238,251,27,32,27,0,6,0,
202,243,0,27,0,9,0,187,85,150,158,89,122,244,100,11,
0};
static const spacelink_packet spacelink_tc_decoder_fecf_off_0_stages[] = {
{"cltu_data", 896, spacelink_tc_decoder_fecf_off_0_stages_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_fecf_off_0_out_data[] = {
214,104,249,51,25,100,232,141,182,117,177,255,102,205,82,234,114,29,27,26,202,243,187,85,150,158,89,
0};
static const spacelink_packet spacelink_tc_decoder_fecf_off_0_out[] = {
{"", 80, spacelink_tc_decoder_fecf_off_0_out_data + 0},
{"", 80, spacelink_tc_decoder_fecf_off_0_out_data + 10},
{"", 16, spacelink_tc_decoder_fecf_off_0_out_data + 20},
{"", 40, spacelink_tc_decoder_fecf_off_0_out_data + 22},
{NULL, 0, NULL}};

#define SPACELINK_TC_DECODER_FECF_OFF_CASES 1
static const spacelink_case spacelink_tc_decoder_fecf_off[1] = {
{"sequence_wrap", spacelink_tc_decoder_fecf_off_0_in, spacelink_tc_decoder_fecf_off_0_stages, spacelink_tc_decoder_fecf_off_0_out,
 "[{\"frame\":\"executed\",\"vcid\":0,\"clcw\":\"010002fe\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"010002ff\"},{\"frame\":\"ahead\",\"vcid\":0,\"clcw\":\"01000aff\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000200\"},{\"frame\":\"behind\",\"vcid\":0,\"clcw\":\"01000200\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000400\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000401\"}]"},
};
#endif
