/* Reference vectors for: spacelink hdl tc_decoder --frames-per-cltu many */
#ifndef SPACELINK_TC_DECODER_FRAMES_PER_CLTU_MANY_H
#define SPACELINK_TC_DECODER_FRAMES_PER_CLTU_MANY_H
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

static const uint8_t spacelink_tc_decoder_frames_per_cltu_many_0_in_data[] = {
235,144,255,34,158,75,104,11,116,20,9,31,175,74,194,47,247,120,109,56,218,222,155,180,78,138,203,199,24,185,38,93,
37,236,248,157,80,47,255,179,22,184,248,181,10,80,132,146,90,156,157,59,100,129,32,85,85,112,197,197,197,197,197,197,
197,121,235,144,223,34,158,93,104,12,253,190,83,76,146,47,237,49,64,246,106,188,41,208,149,19,81,226,63,185,170,182,
240,45,195,42,53,111,9,83,21,190,113,170,20,40,41,211,245,68,209,176,17,41,39,140,85,85,85,158,197,197,197,197,
197,197,197,121,
0};
static const spacelink_packet spacelink_tc_decoder_frames_per_cltu_many_0_in[] = {
{"", 1056, spacelink_tc_decoder_frames_per_cltu_many_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_frames_per_cltu_many_0_stages_data[] = {
0,27,0,17,0,226,114,252,115,38,101,99,30,169,101,248,136,118,32,26,0,9,0,245,223,250,101,241,0,27,0,18,
1,192,42,76,100,216,93,110,75,72,194,121,6,61,49,213,240,32,27,0,7,0,229,251,166,32,27,0,76,0,30,98,
124,123,120,46,189,31,253,126,71,208,44,21,23,205,233,89,110,235,205,77,160,249,251,222,31,157,195,78,107,69,48,68,
213,240,
0};
static const spacelink_packet spacelink_tc_decoder_frames_per_cltu_many_0_stages[] = {
{"cltu_data", 784, spacelink_tc_decoder_frames_per_cltu_many_0_stages_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_frames_per_cltu_many_0_out_data[] = {
226,114,252,115,38,101,99,30,169,101,248,192,42,76,100,216,93,110,75,72,194,121,6,229,
0};
static const spacelink_packet spacelink_tc_decoder_frames_per_cltu_many_0_out[] = {
{"", 88, spacelink_tc_decoder_frames_per_cltu_many_0_out_data + 0},
{"", 96, spacelink_tc_decoder_frames_per_cltu_many_0_out_data + 11},
{"", 8, spacelink_tc_decoder_frames_per_cltu_many_0_out_data + 23},
{NULL, 0, NULL}};

#define SPACELINK_TC_DECODER_FRAMES_PER_CLTU_MANY_CASES 1
static const spacelink_case spacelink_tc_decoder_frames_per_cltu_many[1] = {
{"several_frames_in_a_cltu", spacelink_tc_decoder_frames_per_cltu_many_0_in, spacelink_tc_decoder_frames_per_cltu_many_0_stages, spacelink_tc_decoder_frames_per_cltu_many_0_out,
 "[{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000001\"},{\"frame\":\"spacecraft\",\"vcid\":null,\"clcw\":\"01000001\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000002\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000202\"},{\"frame\":\"truncated\",\"vcid\":null,\"clcw\":\"01000202\"}]"},
};
#endif
