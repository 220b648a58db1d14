/* Reference vectors for: spacelink hdl tc_decoder --vcid 1,2 --channel 2.window=4+2.max-frame-length=20+2.segments=on */
#ifndef SPACELINK_TC_DECODER_CHANNEL_2_H
#define SPACELINK_TC_DECODER_CHANNEL_2_H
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

static const uint8_t spacelink_tc_decoder_channel_2_0_in_data[] = {
235,144,255,34,154,74,108,71,254,84,24,49,48,83,205,21,76,128,41,138,216,85,85,85,85,220,197,197,197,197,197,197,
197,121,235,144,255,34,154,80,109,58,180,144,100,103,39,36,85,85,85,148,197,197,197,197,197,197,197,121,235,144,255,34,
150,72,105,34,71,4,11,36,144,62,251,206,189,174,184,136,229,147,165,85,85,222,197,197,197,197,197,197,197,121,235,144,
255,34,150,74,106,32,49,48,229,148,98,201,210,16,47,192,177,30,201,85,85,85,85,82,197,197,197,197,197,197,197,121,
235,144,223,34,150,73,104,41,198,164,53,172,73,239,97,241,158,96,200,0,146,104,150,235,85,48,197,197,197,197,197,197,
197,121,235,144,223,34,150,78,104,41,198,216,53,172,73,239,97,241,158,96,200,0,146,104,123,175,82,158,197,197,197,197,
197,197,197,121,235,144,223,34,150,82,104,42,5,122,71,248,85,85,85,85,85,132,197,197,197,197,197,197,197,121,235,144,
223,34,150,82,104,45,2,100,174,136,85,85,85,85,85,90,197,197,197,197,197,197,197,121,235,144,223,34,150,82,104,10,
37,8,101,124,85,85,85,85,85,210,197,197,197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_decoder_channel_2_0_in[] = {
{"", 2192, spacelink_tc_decoder_channel_2_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_channel_2_0_stages_data[] = {
0,27,4,16,4,174,248,237,93,185,124,108,36,18,33,74,138,253,238,251,27,0,27,4,10,5,211,178,145,11,174,11,
244,100,11,0,27,8,18,1,203,65,254,72,25,17,90,255,227,176,72,183,59,30,251,27,0,27,8,16,2,201,55,16,
248,235,230,115,33,113,185,222,155,253,238,251,27,32,27,8,19,0,192,192,192,192,192,192,192,192,192,192,192,192,192,45,
69,27,32,27,8,20,0,192,192,192,192,192,192,192,192,192,192,192,192,192,192,1,28,32,27,8,8,0,195,3,178,148,
220,122,244,100,11,32,27,8,8,0,196,4,91,228,220,122,244,100,11,32,27,8,8,0,227,35,144,16,220,122,244,100,
11,
0};
static const spacelink_packet spacelink_tc_decoder_channel_2_0_stages[] = {
{"cltu_data", 1288, spacelink_tc_decoder_channel_2_0_stages_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_channel_2_0_out_data[] = {
192,192,192,192,192,192,192,192,192,192,192,192,192,195,3,196,4,
0};
static const spacelink_packet spacelink_tc_decoder_channel_2_0_out[] = {
{"", 104, spacelink_tc_decoder_channel_2_0_out_data + 0},
{"", 16, spacelink_tc_decoder_channel_2_0_out_data + 13},
{"", 16, spacelink_tc_decoder_channel_2_0_out_data + 15},
{NULL, 0, NULL}};

#define SPACELINK_TC_DECODER_CHANNEL_2_CASES 1
static const spacelink_case spacelink_tc_decoder_channel_2[1] = {
{"limits_of_each_channel", spacelink_tc_decoder_channel_2_0_in, spacelink_tc_decoder_channel_2_0_stages, spacelink_tc_decoder_channel_2_0_out,
 "[{\"frame\":\"ahead\",\"vcid\":1,\"clcw\":\"01040800\"},{\"frame\":\"lockout\",\"vcid\":1,\"clcw\":\"01042800\"},{\"frame\":\"ahead\",\"vcid\":2,\"clcw\":\"01080800\"},{\"frame\":\"lockout\",\"vcid\":2,\"clcw\":\"01082800\"},{\"frame\":\"accepted\",\"vcid\":2,\"clcw\":\"01082a00\"},{\"frame\":\"length\",\"vcid\":null,\"clcw\":\"01042800\"},{\"frame\":\"accepted\",\"vcid\":2,\"clcw\":\"01082c00\"},{\"frame\":\"accepted\",\"vcid\":2,\"clcw\":\"01082e00\"},{\"frame\":\"segment\",\"vcid\":2,\"clcw\":\"01082800\"}]"},
};
#endif
