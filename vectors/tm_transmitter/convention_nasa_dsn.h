/* Reference vectors for: spacelink hdl tm_transmitter --interleave 1 --frame-length 32 --convention nasa-dsn */
#ifndef SPACELINK_TM_TRANSMITTER_CONVENTION_NASA_DSN_H
#define SPACELINK_TM_TRANSMITTER_CONVENTION_NASA_DSN_H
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

static const uint8_t spacelink_tm_transmitter_convention_nasa_dsn_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
0};
static const spacelink_packet spacelink_tm_transmitter_convention_nasa_dsn_0_in[] = {
{"", 256, spacelink_tm_transmitter_convention_nasa_dsn_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_convention_nasa_dsn_0_stages_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
53,129,59,135,188,158,198,60,61,250,110,219,74,228,118,114,30,247,57,71,14,38,120,128,38,157,108,145,45,153,42,250,
255,73,12,195,158,8,118,187,134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,18,9,235,147,136,208,244,174,
203,17,38,6,136,132,39,69,33,163,73,128,5,138,251,238,171,217,194,223,107,99,6,252,50,188,143,128,4,2,255,153,
26,207,252,29,255,73,12,195,158,8,118,187,134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,18,9,235,147,
136,208,244,174,203,17,38,6,136,132,39,69,33,163,73,128,5,138,251,238,171,217,194,223,107,99,6,252,50,188,143,128,
4,2,255,153,
0};
static const spacelink_packet spacelink_tm_transmitter_convention_nasa_dsn_0_stages[] = {
{"codeblock", 512, spacelink_tm_transmitter_convention_nasa_dsn_0_stages_data + 0},
{"randomized", 512, spacelink_tm_transmitter_convention_nasa_dsn_0_stages_data + 64},
{"cadu", 544, spacelink_tm_transmitter_convention_nasa_dsn_0_stages_data + 128},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_convention_nasa_dsn_0_out_data[] = {
169,4,44,107,37,91,62,61,103,149,132,205,250,242,165,67,248,111,15,181,191,213,50,25,167,204,158,172,1,150,152,254,
129,101,25,170,51,126,110,78,225,3,171,124,169,181,232,167,126,18,130,241,77,216,55,52,57,107,232,182,31,222,20,132,
75,41,109,49,252,244,195,145,151,92,11,165,107,210,83,80,76,153,89,177,108,97,24,37,16,235,196,202,211,205,37,54,
170,158,194,228,146,210,157,42,173,101,35,157,162,240,179,23,73,50,242,237,228,224,117,235,51,41,249,32,226,96,28,246,
170,157,97,167,190,229,111,86,
0};
static const spacelink_packet spacelink_tm_transmitter_convention_nasa_dsn_0_out[] = {
{"", 1088, spacelink_tm_transmitter_convention_nasa_dsn_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_TM_TRANSMITTER_CONVENTION_NASA_DSN_CASES 1
static const spacelink_case spacelink_tm_transmitter_convention_nasa_dsn[1] = {
{"counting", spacelink_tm_transmitter_convention_nasa_dsn_0_in, spacelink_tm_transmitter_convention_nasa_dsn_0_stages, spacelink_tm_transmitter_convention_nasa_dsn_0_out,
 "[{\"length_error\":false}]"},
};
#endif
