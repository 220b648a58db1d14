/* Reference vectors for: spacelink hdl tm_transmitter --interleave 3 --frame-length 24 */
#ifndef SPACELINK_TM_TRANSMITTER_INTERLEAVE_3_H
#define SPACELINK_TM_TRANSMITTER_INTERLEAVE_3_H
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

static const uint8_t spacelink_tm_transmitter_interleave_3_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,
0};
static const spacelink_packet spacelink_tm_transmitter_interleave_3_0_in[] = {
{"", 192, spacelink_tm_transmitter_interleave_3_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_interleave_3_0_stages_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,78,66,176,31,145,50,168,233,
150,0,80,31,155,254,182,96,160,7,169,214,210,40,151,208,235,169,50,155,247,141,58,205,14,205,105,186,152,181,61,48,
25,21,240,79,177,86,212,111,234,233,146,238,220,98,254,140,92,198,66,18,240,37,160,206,125,7,63,178,252,216,227,148,
157,74,25,190,19,174,138,235,26,3,154,36,247,14,163,147,50,86,6,61,214,235,37,159,255,73,12,195,158,8,118,187,
134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,68,82,65,151,5,255,66,88,104,144,77,158,175,228,87,25,
188,94,142,141,157,70,26,76,94,135,201,3,146,200,68,177,26,236,138,171,177,46,232,83,228,53,203,77,217,99,22,157,
210,91,220,88,66,191,229,181,54,155,181,34,58,175,92,54,85,68,249,144,175,239,73,83,103,10,111,186,195,197,15,15,
107,103,7,73,202,180,149,225,230,237,232,92,67,254,220,111,26,207,252,29,255,73,12,195,158,8,118,187,134,37,153,166,
171,186,72,193,74,134,111,223,38,183,169,41,68,82,65,151,5,255,66,88,104,144,77,158,175,228,87,25,188,94,142,141,
157,70,26,76,94,135,201,3,146,200,68,177,26,236,138,171,177,46,232,83,228,53,203,77,217,99,22,157,210,91,220,88,
66,191,229,181,54,155,181,34,58,175,92,54,85,68,249,144,175,239,73,83,103,10,111,186,195,197,15,15,107,103,7,73,
202,180,149,225,230,237,232,92,67,254,220,111,
0};
static const spacelink_packet spacelink_tm_transmitter_interleave_3_0_stages[] = {
{"codeblock", 960, spacelink_tm_transmitter_interleave_3_0_stages_data + 0},
{"randomized", 960, spacelink_tm_transmitter_interleave_3_0_stages_data + 120},
{"cadu", 992, spacelink_tm_transmitter_interleave_3_0_stages_data + 240},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_interleave_3_0_out_data[] = {
86,8,28,151,26,167,61,62,155,106,72,206,245,241,90,131,244,159,15,122,127,234,49,38,91,204,109,92,2,105,100,253,
66,154,38,85,51,189,157,141,210,3,87,188,86,122,212,91,189,33,65,242,142,228,59,56,14,217,170,32,239,81,5,179,
175,221,247,106,72,44,156,1,12,140,101,245,30,69,222,95,238,161,217,244,106,24,172,181,103,160,6,244,224,83,144,94,
222,82,121,215,96,200,243,134,182,244,224,191,11,210,245,40,244,75,0,161,114,169,112,7,90,120,18,107,161,168,89,154,
38,183,87,14,101,80,177,35,178,244,95,32,74,28,63,245,229,174,176,30,219,108,255,226,149,76,236,12,163,86,198,193,
2,156,70,29,169,247,12,76,147,93,63,215,150,140,144,218,105,57,233,161,59,74,243,45,235,214,101,217,75,47,169,133,
196,97,217,22,56,206,205,83,93,229,31,4,141,122,225,85,220,67,204,6,46,252,195,60,246,49,241,229,31,211,228,206,
33,31,90,255,206,205,132,12,243,58,121,104,40,224,177,250,197,159,193,169,24,38,203,186,
0};
static const spacelink_packet spacelink_tm_transmitter_interleave_3_0_out[] = {
{"", 1984, spacelink_tm_transmitter_interleave_3_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_TM_TRANSMITTER_INTERLEAVE_3_CASES 1
static const spacelink_case spacelink_tm_transmitter_interleave_3[1] = {
{"counting", spacelink_tm_transmitter_interleave_3_0_in, spacelink_tm_transmitter_interleave_3_0_stages, spacelink_tm_transmitter_interleave_3_0_out,
 "[{\"length_error\":false}]"},
};
#endif
