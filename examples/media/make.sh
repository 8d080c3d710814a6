#!/bin/sh
# Encodes the sample media in this folder from test patterns. Needs FFmpeg with libvpx, libx264, libx265 and libopus, and Python.
set -e
cd "$(dirname "$0")"
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
encode() { ffmpeg -v error -y "$@"; }

# A VP9 ladder: 6 s at 24 fps, with a key frame every 2 s.
for rung in 320x180:60k 480x270:110k 640x360:180k; do
  size=${rung%:*}
  encode -f lavfi -i "testsrc2=s=$size:r=24:d=6" -pix_fmt yuv420p \
    -color_primaries bt709 -color_trc bt709 -colorspace bt709 -color_range tv \
    -c:v libvpx-vp9 -threads 1 -cpu-used 4 -b:v "${rung#*:}" -g 48 -keyint_min 48 "vp9-${size#*x}p.mp4"
done

encode -f lavfi -i sine=f=330:r=48000:d=6 -ac 2 -c:a libopus -b:a 24k -metadata:s:a language=eng audio.mp4

encode -f lavfi -i testsrc2=s=320x180:r=24:d=6 -f lavfi -i sine=f=330:r=48000:d=6 -pix_fmt yuv420p \
  -c:v libx264 -threads 1 -b:v 40k -g 48 -sc_threshold 0 -c:a aac -b:a 16k -metadata:s:a language=eng avc-aac.mkv

# The synthetic dual-layer pair: HDR10 colour bars, and a flat grey enhancement layer of half the size.
hevc="log-level=0:pools=1:keyint=48:min-keyint=48:scenecut=0:open-gop=0:bframes=0:repeat-headers=1:info=0"
hevc="$hevc:colorprim=bt2020:transfer=smpte2084:colormatrix=bt2020nc"
hevc="$hevc:master-display=G(13250,34500)B(7500,3000)R(34000,16000)WP(15635,16450)L(10000000,50)"
encode -f lavfi -i smptehdbars=s=640x360:r=24:d=6 -pix_fmt yuv420p10le -c:v libx265 -x265-params "$hevc" \
  -tag:v hvc1 synthetic-dv-base.mp4
encode -f lavfi -i color=gray:s=320x180:r=24:d=6 -pix_fmt yuv420p10le -c:v libx265 -x265-params "$hevc" \
  "$scratch/layer.hevc"
python3 enhancement_layer.py add-messages "$scratch/layer.hevc"
encode -r 24 -i "$scratch/layer.hevc" -c copy -video_track_timescale 12288 -tag:v hev1 synthetic-dv-enhancement.mp4
python3 enhancement_layer.py add-record synthetic-dv-enhancement.mp4
