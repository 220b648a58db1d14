/* Reference vectors for: spacelink hdl tm_transmitter --interleave 1 --frame-length 32 --convention ccsds-uninverted */
#ifndef SPACELINK_TM_TRANSMITTER_CONVENTION_CCSDS_UNINVERTED_H
#define SPACELINK_TM_TRANSMITTER_CONVENTION_CCSDS_UNINVERTED_H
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

static const uint8_t spacelink_tm_transmitter_convention_ccsds_uninverted_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
0};
static const spacelink_packet spacelink_tm_transmitter_convention_ccsds_uninverted_0_in[] = {
{"", 256, spacelink_tm_transmitter_convention_ccsds_uninverted_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_convention_ccsds_uninverted_0_stages_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
53,129,59,135,188,158,198,60,61,250,110,219,74,228,118,114,30,247,57,71,14,38,120,128,38,157,108,145,45,153,42,250,
255,73,12,195,158,8,118,187,134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,18,9,235,147,136,208,244,174,
203,17,38,6,136,132,39,69,33,163,73,128,5,138,251,238,171,217,194,223,107,99,6,252,50,188,143,128,4,2,255,153,
26,207,252,29,255,73,12,195,158,8,118,187,134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,18,9,235,147,
136,208,244,174,203,17,38,6,136,132,39,69,33,163,73,128,5,138,251,238,171,217,194,223,107,99,6,252,50,188,143,128,
4,2,255,153,
0};
static const spacelink_packet spacelink_tm_transmitter_convention_ccsds_uninverted_0_stages[] = {
{"codeblock", 512, spacelink_tm_transmitter_convention_ccsds_uninverted_0_stages_data + 0},
{"randomized", 512, spacelink_tm_transmitter_convention_ccsds_uninverted_0_stages_data + 64},
{"cadu", 544, spacelink_tm_transmitter_convention_ccsds_uninverted_0_stages_data + 128},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_convention_ccsds_uninverted_0_out_data[] = {
3,93,73,194,79,242,104,107,206,63,29,155,160,164,15,214,161,202,90,47,42,191,100,115,14,153,56,9,87,60,49,168,
23,207,115,0,102,232,200,216,135,86,2,233,3,47,129,14,232,116,20,167,219,177,110,109,99,194,129,44,122,184,125,29,
210,67,203,103,169,173,150,55,62,249,82,15,194,180,246,245,217,51,243,39,201,199,113,79,117,130,157,144,182,155,79,108,
0,56,148,141,52,180,59,64,11,207,70,59,4,165,38,126,211,100,164,139,141,133,239,130,102,67,163,69,132,197,121,172,
0,59,199,14,40,143,202,252,
0};
static const spacelink_packet spacelink_tm_transmitter_convention_ccsds_uninverted_0_out[] = {
{"", 1088, spacelink_tm_transmitter_convention_ccsds_uninverted_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_TM_TRANSMITTER_CONVENTION_CCSDS_UNINVERTED_CASES 1
static const spacelink_case spacelink_tm_transmitter_convention_ccsds_uninverted[1] = {
{"counting", spacelink_tm_transmitter_convention_ccsds_uninverted_0_in, spacelink_tm_transmitter_convention_ccsds_uninverted_0_stages, spacelink_tm_transmitter_convention_ccsds_uninverted_0_out,
 "[{\"length_error\":false}]"},
};
#endif
