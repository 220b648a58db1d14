/* Reference vectors for: spacelink hdl tm_transmitter --interleave 1 --frame-length 32 --convention nasa-dsn-uninverted */
#ifndef SPACELINK_TM_TRANSMITTER_CONVENTION_NASA_DSN_UNINVERTED_H
#define SPACELINK_TM_TRANSMITTER_CONVENTION_NASA_DSN_UNINVERTED_H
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

static const uint8_t spacelink_tm_transmitter_convention_nasa_dsn_uninverted_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
0};
static const spacelink_packet spacelink_tm_transmitter_convention_nasa_dsn_uninverted_0_in[] = {
{"", 256, spacelink_tm_transmitter_convention_nasa_dsn_uninverted_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_convention_nasa_dsn_uninverted_0_stages_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
53,129,59,135,188,158,198,60,61,250,110,219,74,228,118,114,30,247,57,71,14,38,120,128,38,157,108,145,45,153,42,250,
255,73,12,195,158,8,118,187,134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,18,9,235,147,136,208,244,174,
203,17,38,6,136,132,39,69,33,163,73,128,5,138,251,238,171,217,194,223,107,99,6,252,50,188,143,128,4,2,255,153,
26,207,252,29,255,73,12,195,158,8,118,187,134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,18,9,235,147,
136,208,244,174,203,17,38,6,136,132,39,69,33,163,73,128,5,138,251,238,171,217,194,223,107,99,6,252,50,188,143,128,
4,2,255,153,
0};
static const spacelink_packet spacelink_tm_transmitter_convention_nasa_dsn_uninverted_0_stages[] = {
{"codeblock", 512, spacelink_tm_transmitter_convention_nasa_dsn_uninverted_0_stages_data + 0},
{"randomized", 512, spacelink_tm_transmitter_convention_nasa_dsn_uninverted_0_stages_data + 64},
{"cadu", 544, spacelink_tm_transmitter_convention_nasa_dsn_uninverted_0_stages_data + 128},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_convention_nasa_dsn_uninverted_0_out_data[] = {
3,174,134,193,143,241,148,151,205,63,46,103,80,88,15,233,82,197,165,31,21,127,152,179,13,102,52,6,171,60,50,84,
43,207,179,0,153,212,196,228,75,169,1,214,3,31,66,13,212,184,40,91,231,114,157,158,147,193,66,28,181,116,190,46,
225,131,199,155,86,94,105,59,61,246,161,15,193,120,249,250,230,51,243,27,198,203,178,143,186,65,110,96,121,103,143,156,
0,52,104,78,56,120,55,128,7,207,137,55,8,90,25,189,227,152,88,71,78,74,223,65,153,131,83,138,72,202,182,92,
0,55,203,13,20,79,197,252,
0};
static const spacelink_packet spacelink_tm_transmitter_convention_nasa_dsn_uninverted_0_out[] = {
{"", 1088, spacelink_tm_transmitter_convention_nasa_dsn_uninverted_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_TM_TRANSMITTER_CONVENTION_NASA_DSN_UNINVERTED_CASES 1
static const spacelink_case spacelink_tm_transmitter_convention_nasa_dsn_uninverted[1] = {
{"counting", spacelink_tm_transmitter_convention_nasa_dsn_uninverted_0_in, spacelink_tm_transmitter_convention_nasa_dsn_uninverted_0_stages, spacelink_tm_transmitter_convention_nasa_dsn_uninverted_0_out,
 "[{\"length_error\":false}]"},
};
#endif
