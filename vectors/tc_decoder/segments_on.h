/* Reference vectors for: spacelink hdl tc_decoder --segments on */
#ifndef SPACELINK_TC_DECODER_SEGMENTS_ON_H
#define SPACELINK_TC_DECODER_SEGMENTS_ON_H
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

static const uint8_t spacelink_tc_decoder_segments_on_0_in_data[] = {
235,144,223,34,158,93,104,22,78,202,40,85,85,85,85,85,85,100,197,197,197,197,197,197,197,121,235,144,223,34,158,93,
104,22,78,202,40,85,85,85,85,85,85,100,197,197,197,197,197,197,197,121,235,144,223,34,158,83,104,118,25,204,242,197,
85,85,85,85,85,6,197,197,197,197,197,197,197,121,235,144,223,34,158,93,104,22,78,202,40,85,85,85,85,85,85,100,
197,197,197,197,197,197,197,121,235,144,223,34,158,83,104,105,6,80,242,185,74,85,85,85,85,96,197,197,197,197,197,197,
197,121,235,144,223,34,158,83,104,41,6,38,242,164,231,85,85,85,85,56,197,197,197,197,197,197,197,121,235,144,223,34,
158,83,104,54,25,186,242,216,248,85,85,85,85,94,197,197,197,197,197,197,197,121,235,144,223,34,158,83,104,41,6,38,
242,164,231,85,85,85,85,56,197,197,197,197,197,197,197,121,235,144,223,34,158,93,104,22,78,202,40,85,85,85,85,85,
85,100,197,197,197,197,197,197,197,121,235,144,223,34,158,93,104,201,116,124,186,85,85,85,85,85,85,228,197,197,197,197,
197,197,197,121,235,144,223,34,158,83,104,169,6,202,242,159,189,85,85,85,85,136,197,197,197,197,197,197,197,121,235,144,
223,34,158,83,104,54,25,186,242,216,248,85,85,85,85,94,197,197,197,197,197,197,197,121,235,144,223,34,158,93,104,214,
151,70,100,85,85,85,85,85,85,130,197,197,197,197,197,197,197,121,235,144,223,34,158,93,104,22,78,202,40,85,85,85,
85,85,85,100,197,197,197,197,197,197,197,121,235,144,223,34,158,83,104,246,25,32,242,254,15,85,85,85,85,182,197,197,
197,197,197,197,197,121,235,144,223,34,158,83,104,233,6,188,242,130,16,85,85,85,85,208,197,197,197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_decoder_segments_on_0_in[] = {
{"", 3328, spacelink_tc_decoder_segments_on_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_segments_on_0_stages_data[] = {
32,27,0,7,0,255,72,221,57,220,122,244,100,11,32,27,0,7,0,255,72,221,57,220,122,244,100,11,32,27,0,9,
0,159,31,7,169,220,122,244,100,11,32,27,0,7,0,255,72,221,57,220,122,244,100,11,32,27,0,9,0,128,0,7,
213,195,122,244,100,11,32,27,0,9,0,192,0,7,200,110,122,244,100,11,32,27,0,9,0,223,31,7,180,113,122,244,
100,11,32,27,0,9,0,192,0,7,200,110,122,244,100,11,32,27,0,7,0,255,72,221,57,220,122,244,100,11,32,27,
0,7,0,32,114,79,57,220,122,244,100,11,32,27,0,9,0,64,0,7,243,52,122,244,100,11,32,27,0,9,0,223,
31,7,180,113,122,244,100,11,32,27,0,7,0,63,145,145,57,220,122,244,100,11,32,27,0,7,0,255,72,221,57,220,
122,244,100,11,32,27,0,9,0,31,31,7,146,134,122,244,100,11,32,27,0,9,0,0,0,7,238,153,122,244,100,11,
0};
static const spacelink_packet spacelink_tc_decoder_segments_on_0_stages[] = {
{"cltu_data", 1792, spacelink_tc_decoder_segments_on_0_stages_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_segments_on_0_out_data[] = {
223,31,7,223,31,7,
0};
static const spacelink_packet spacelink_tc_decoder_segments_on_0_out[] = {
{"", 24, spacelink_tc_decoder_segments_on_0_out_data + 0},
{"", 24, spacelink_tc_decoder_segments_on_0_out_data + 3},
{NULL, 0, NULL}};

#define SPACELINK_TC_DECODER_SEGMENTS_ON_CASES 1
static const spacelink_case spacelink_tc_decoder_segments_on[1] = {
{"segments", spacelink_tc_decoder_segments_on_0_in, spacelink_tc_decoder_segments_on_0_stages, spacelink_tc_decoder_segments_on_0_out,
 "[{\"frame\":\"executed\",\"vcid\":0,\"clcw\":\"01000200\"},{\"frame\":\"executed\",\"vcid\":0,\"clcw\":\"01000400\"},{\"frame\":\"segment\",\"vcid\":0,\"clcw\":\"01000600\"},{\"frame\":\"executed\",\"vcid\":0,\"clcw\":\"01000000\"},{\"frame\":\"segment\",\"vcid\":0,\"clcw\":\"01000200\"},{\"frame\":\"segment\",\"vcid\":0,\"clcw\":\"01000400\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000600\"},{\"frame\":\"segment\",\"vcid\":0,\"clcw\":\"01000000\"},{\"frame\":\"executed\",\"vcid\":0,\"clcw\":\"01000200\"},{\"frame\":\"segment\",\"vcid\":0,\"clcw\":\"01000400\"},{\"frame\":\"segment\",\"vcid\":0,\"clcw\":\"01000600\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000000\"},{\"frame\":\"segment\",\"vcid\":0,\"clcw\":\"01000200\"},{\"frame\":\"executed\",\"vcid\":0,\"clcw\":\"01000400\"},{\"frame\":\"segment\",\"vcid\":0,\"clcw\":\"01000600\"},{\"frame\":\"segment\",\"vcid\":0,\"clcw\":\"01000000\"}]"},
};
#endif
