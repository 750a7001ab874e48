v4l2-ctl -d /dev/v4l-subdev0 --set-subdev-fps pad=0,fps=60
v4l2-ctl -d /dev/v4l-subdev0 --set-subdev-fmt width=1920,height=1080,code=UYVY8_2X8
v4l2-ctl -d /dev/v4l-subdev0 --get-subdev-fps
