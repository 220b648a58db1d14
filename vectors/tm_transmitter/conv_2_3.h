/* Reference vectors for: spacelink hdl tm_transmitter --interleave 1 --frame-length 32 --conv 2/3 */
#ifndef SPACELINK_TM_TRANSMITTER_CONV_2_3_H
#define SPACELINK_TM_TRANSMITTER_CONV_2_3_H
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

static const uint8_t spacelink_tm_transmitter_conv_2_3_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
0};
static const spacelink_packet spacelink_tm_transmitter_conv_2_3_0_in[] = {
{"", 256, spacelink_tm_transmitter_conv_2_3_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_conv_2_3_0_stages_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
53,129,59,135,188,158,198,60,61,250,110,219,74,228,118,114,30,247,57,71,14,38,120,128,38,157,108,145,45,153,42,250,
255,73,12,195,158,8,118,187,134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,18,9,235,147,136,208,244,174,
203,17,38,6,136,132,39,69,33,163,73,128,5,138,251,238,171,217,194,223,107,99,6,252,50,188,143,128,4,2,255,153,
26,207,252,29,255,73,12,195,158,8,118,187,134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,18,9,235,147,
136,208,244,174,203,17,38,6,136,132,39,69,33,163,73,128,5,138,251,238,171,217,194,223,107,99,6,252,50,188,143,128,
4,2,255,153,
0};
static const spacelink_packet spacelink_tm_transmitter_conv_2_3_0_stages[] = {
{"codeblock", 512, spacelink_tm_transmitter_conv_2_3_0_stages_data + 0},
{"randomized", 512, spacelink_tm_transmitter_conv_2_3_0_stages_data + 64},
{"cadu", 544, spacelink_tm_transmitter_conv_2_3_0_stages_data + 128},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_conv_2_3_0_out_data[] = {
5,245,112,95,133,21,216,243,237,130,33,250,135,71,7,18,244,153,26,211,5,108,226,100,47,118,64,75,77,60,141,160,
53,4,120,70,209,162,163,246,149,151,71,8,70,114,199,207,225,29,83,150,122,139,59,214,7,194,174,187,244,158,67,215,
54,87,110,11,232,170,213,214,0,202,167,42,163,80,23,116,141,10,48,158,229,40,165,158,61,224,73,24,83,139,55,102,
0,220,198,18,125,62,
0};
static const spacelink_packet spacelink_tm_transmitter_conv_2_3_0_out[] = {
{"", 816, spacelink_tm_transmitter_conv_2_3_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_TM_TRANSMITTER_CONV_2_3_CASES 1
static const spacelink_case spacelink_tm_transmitter_conv_2_3[1] = {
{"counting", spacelink_tm_transmitter_conv_2_3_0_in, spacelink_tm_transmitter_conv_2_3_0_stages, spacelink_tm_transmitter_conv_2_3_0_out,
 "[{\"length_error\":false}]"},
};
#endif
