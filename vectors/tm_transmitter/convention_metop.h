/* Reference vectors for: spacelink hdl tm_transmitter --interleave 1 --frame-length 32 --conv 3/4 --convention metop */
#ifndef SPACELINK_TM_TRANSMITTER_CONVENTION_METOP_H
#define SPACELINK_TM_TRANSMITTER_CONVENTION_METOP_H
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

static const uint8_t spacelink_tm_transmitter_convention_metop_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
0};
static const spacelink_packet spacelink_tm_transmitter_convention_metop_0_in[] = {
{"", 256, spacelink_tm_transmitter_convention_metop_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_convention_metop_0_stages_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
53,129,59,135,188,158,198,60,61,250,110,219,74,228,118,114,30,247,57,71,14,38,120,128,38,157,108,145,45,153,42,250,
255,73,12,195,158,8,118,187,134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,18,9,235,147,136,208,244,174,
203,17,38,6,136,132,39,69,33,163,73,128,5,138,251,238,171,217,194,223,107,99,6,252,50,188,143,128,4,2,255,153,
26,207,252,29,255,73,12,195,158,8,118,187,134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,18,9,235,147,
136,208,244,174,203,17,38,6,136,132,39,69,33,163,73,128,5,138,251,238,171,217,194,223,107,99,6,252,50,188,143,128,
4,2,255,153,
0};
static const spacelink_packet spacelink_tm_transmitter_convention_metop_0_stages[] = {
{"codeblock", 512, spacelink_tm_transmitter_convention_metop_0_stages_data + 0},
{"randomized", 512, spacelink_tm_transmitter_convention_metop_0_stages_data + 64},
{"cadu", 544, spacelink_tm_transmitter_convention_metop_0_stages_data + 128},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_convention_metop_0_out_data[] = {
13,208,201,254,99,179,60,246,130,67,218,50,122,218,191,78,40,156,37,93,22,135,239,16,75,160,240,87,11,146,44,19,
227,69,141,188,107,218,200,25,122,141,53,2,239,120,164,79,59,150,45,45,219,116,31,27,229,92,111,114,180,47,189,217,
2,165,166,109,61,2,237,78,2,91,121,25,128,177,135,242,73,58,68,97,118,192,61,83,32,242,240,
0};
static const spacelink_packet spacelink_tm_transmitter_convention_metop_0_out[] = {
{"", 725, spacelink_tm_transmitter_convention_metop_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_TM_TRANSMITTER_CONVENTION_METOP_CASES 1
static const spacelink_case spacelink_tm_transmitter_convention_metop[1] = {
{"counting", spacelink_tm_transmitter_convention_metop_0_in, spacelink_tm_transmitter_convention_metop_0_stages, spacelink_tm_transmitter_convention_metop_0_out,
 "[{\"length_error\":false}]"},
};
#endif
